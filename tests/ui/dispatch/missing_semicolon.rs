use dispatch_core::dispatch_enum;

#[dispatch_enum(enum AnyShape { Byte(u8) })]
trait Shape {
    fn scale(&self)
    fn area(&self) -> u8;
}

impl Shape for u8 {
    fn scale(&self) {}
    fn area(&self) -> u8 {
        0
    }
}

fn main() {
    AnyShape::Byte(1).area();
}
