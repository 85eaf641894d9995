use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Make: Sized {
    const NONE: Option<Self> = None;
    fn make() -> Self;
    fn size() -> u8;
}

impl Make for u8 {
    fn make() -> Self {
        0
    }
    fn size() -> u8 {
        1
    }
}

#[dispatch_enum(Make)]
enum NoKind {
    A(u8),
}

#[dispatch_enum(Make, kind(Kind), with(size = u8::default))]
enum ByKind {
    A(u8),
}

fn main() {}
