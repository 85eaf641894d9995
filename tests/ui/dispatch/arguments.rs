use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Shape {
    fn area(&self) -> u8;
}

impl Shape for u8 {
    fn area(&self) -> u8 {
        *self
    }
}

#[dispatch_enum(Shape, Shape, knid(Kind), bogus, deref, skip, derive(Debug), Shape + Send, Iterator<Item = u8>)]
enum Listed {
    A(u8),
}

#[dispatch_enum(Shape, std::clone::Clone, std::fmt::Dispaly, use(std::fmt), remote = a::B, with(area), enum Extra {})]
enum Misplaced {
    A(u8),
}

#[dispatch_enum(Shape, with(aera = u8::from), with(aera = u8::from))]
#[dispatch(deref)]
enum Overridden {
    A(u8),
}

#[dispatch_enum(Shape, with(area = 1))]
enum WrongSort {
    A(u8),
}

#[dispatch_enum]
enum Bare {
    A(u8),
}

#[dispatch_enum]
struct NotAnEnum;

#[dispatch_enum(Shape, use(super::Thing, 1, std::{fmt,, io}))]
trait Stray {}

#[dispatch_enum(enum Any { A(u8) }, kind(Late))]
trait Late {}

impl Late for u8 {}

#[dispatch_enum(remote = std::convert::From<u8>)]
trait Convert<T> {}

fn main() {
    let _ = (Listed::A(1).area(), Misplaced::A(1).area(), Bare::A(1), NotAnEnum);
}
