use dispatch_core::dispatch_enum;

#[dispatch_enum(enum AnyShape { Byte(u8) })]
trait Shape {
    #[dispatch()]
    fn area(&self) -> u8 {
        0
    }
}

impl Shape for u8 {}

#[dispatch_enum(Shape, kind())]
enum Other {
    Byte(u8),
}

#[dispatch_enum(pub enum)]
trait Unfinished {}

impl Unfinished for u8 {}

fn main() {
    let _ = AnyShape::Byte(1).area() + Other::Byte(1).area();
}
