use dispatch_core::dispatch_enum;

trait Stream {}
impl Stream for () {}

#[dispatch_enum(enum Any { Byte(u8), Word(u16) })]
trait Source {
    fn name(&self) -> impl Into<String> + Copy {
        "name"
    }
    fn parts(&self) -> impl IntoIterator<IntoIter = std::ops::Range<u8>> {
        0..1
    }
    fn feed(&self) -> impl Stream {}
}

impl Source for u8 {}
impl Source for u16 {}

fn main() {}
