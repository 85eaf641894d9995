use dispatch_core::dispatch_enum;

#[dispatch_enum(enum AnyShape { Byte(u8) })]
trait Shape {
    fn area(&self) -> u8 {
        0
    }
    fn scale(&self, by: ) {}
}

impl Shape for u8 {}

fn main() {
    AnyShape::Byte(1).area();
}
