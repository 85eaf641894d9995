// Only this makes errors of the warnings.
#![deny(deprecated)]
use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Limit {
    const MAX: u32 = 0;
    const NAME: &'static str = "any";
    const UNCHANGED: i8 = -1;
    const SAME_TEXT: &'static str = "text";
    #[dispatch(skip)]
    const SKIPPED: u8 = 0;
    fn unit() -> char {
        'm'
    }
    fn id(&self) {}
}

impl Limit for u8 {}
impl Limit for i8 {
    const MAX: u32 = 8;
    const NAME: &'static str = "anything";
    const SKIPPED: u8 = 1;
}

#[dispatch_enum(Limit)]
enum Warned {
    A(u8),
    B(i8),
}

#[dispatch_enum(Limit, with(MAX = 8, NAME = "", unit = char::default))]
enum Replaced {
    B(i8),
}

#[dispatch_enum(Limit)]
enum Primary {
    #[dispatch(primary)]
    B(i8),
}

#[dispatch_enum(Limit)]
#[allow(deprecated)]
enum Allowed {
    B(i8),
}

fn main() {}
