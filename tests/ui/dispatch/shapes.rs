use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Scale: Sized {
    fn doubled(&self) -> Self;
}

impl Scale for u8 {
    fn doubled(&self) -> u8 {
        self * 2
    }
}

#[dispatch_enum(Scale, plain)]
enum NoHandler {
    Pair(u8, u8),
    End,
}

#[dispatch_enum(Scale)]
enum Rebuilt {
    Labelled(#[dispatch(handler)] u8, String),
}

#[dispatch_enum(kind(Kind), each(each_marked, derive(Debug)))]
enum Marked {
    Twice(#[dispatch(handler)] u8, #[dispatch(handler)] u8),
    Misspelt(#[dispatch(handlr)] u8, u8),
}

fn main() {}
