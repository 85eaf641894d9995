use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Shape {
    type Unit;
    fn area(&self) -> Self::Unit;
    fn scale(&mut self, by: Self::Unit);
}

impl Shape for u8 {
    type Unit = u8;
    fn area(&self) -> u8 {
        *self
    }
    fn scale(&mut self, _: u8) {}
}

#[dispatch_enum(Shape)]
enum AnyShape {
    Text(String),
    Byte(u8),
}

#[dispatch_enum(enum AnyMarked { Flag(bool) })]
trait Marked {}

fn main() {}
