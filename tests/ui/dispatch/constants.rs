use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Counter: Sized {
    fn bump(&mut self) {}
    fn doubled(&self) -> Option<Self> {
        None
    }
}

#[dispatch_enum]
trait Limited {
    const LIMIT: u8 = 0;
    fn check(&self) {}
}

struct Small;
struct Large;
const SMALL: Small = Small;

impl Small {
    const fn grown() -> Large {
        Large
    }
}

impl Counter for Small {}
impl Limited for Small {}
impl Limited for Large {}

#[dispatch_enum(Counter)]
enum Stateless {
    #[dispatch(handler = Small)]
    Only,
}

#[dispatch_enum(Limited, kind(Kind))]
enum Untyped {
    #[dispatch(handler = SMALL)]
    Hidden,
    #[dispatch(handler = Small::grown())]
    Misleading,
}

#[dispatch_enum(Limited, bound("T: Limited"), no_from = true)]
enum Misused {
    #[dispatch(handler = Small)]
    Holding(Small),
    #[dispatch(handler = Small, deref)]
    Pointer,
    #[dispatch(handler)]
    Blank,
    #[dispatch(handler = 'x')]
    Lacking,
}

fn main() {}
