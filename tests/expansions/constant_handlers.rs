use dispatch_core::dispatch_enum;

#[dispatch_enum(
    pub enum Plan {
        #[dispatch(handler = Flat(30))]
        Basic,
        #[dispatch(handler = FREE)]
        Trial,
        Custom(Flat),
    }
)]
pub trait Fee {
    fn fee(&self, cents: u32) -> u32;
}

pub struct Flat(u32);
const FREE: Flat = Flat(0);

impl Fee for Flat {
    fn fee(&self, _: u32) -> u32 {
        self.0
    }
}
