use dispatch_core::dispatch_enum;

macro_rules! method {
    () => {
        fn hidden(&self) {}
    };
}

#[dispatch_enum]
trait Shape {
    #[dispatch(skip)]
    fn area(&self) -> u8;
    #[dispatch(skpi)]
    fn name(&self) {}
    method!();
}

impl Shape for u8 {
    fn area(&self) -> u8 {
        *self
    }
}

#[dispatch_enum(Shape)]
enum AnyShape {
    #[dispatch(primary)]
    Fine(u8),
    Pair(u8, u8),
    #[dispatch(derfe, primary)]
    Boxed(Box<u8>),
}

fn main() {
    AnyShape::Pair(1, 2).area();
}
