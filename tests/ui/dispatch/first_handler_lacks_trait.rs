use dispatch_core::dispatch_enum;

#[dispatch_enum(enum AnyShape { Text(String), Byte(u8) })]
trait Shape {
    fn area(&self) -> u8 {
        0
    }
    fn scale(&mut self, _by: u8) {}
}

impl Shape for u8 {}

#[dispatch_enum(enum AnyMarked { Flag(bool) })]
trait Marked {}

#[dispatch_enum(enum AnyLimited { Letter(char) })]
trait Limited {
    const LIMIT: u8 = 0;
}

fn main() {}
