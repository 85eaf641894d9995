use std::fmt::Display;

use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Shape {
    fn area(&self) {}
}

trait Plain {
    fn name(&self) {}
}

impl Shape for u8 {}
impl Plain for u8 {}

#[dispatch_enum(Plain, Shape, kind(Kind), set(Set))]
enum Any {
    Byte(u8),
}

#[dispatch_enum(Display, Iterator)]
enum Short {
    Byte(u8),
}

fn needs_shape(_: impl Shape) {}

fn main() {
    Any::Byte(1).name();
    Set { byte: 1 }.name(Any::kind(&Any::Byte(1)));
    needs_shape(Any::Byte(1));
}
