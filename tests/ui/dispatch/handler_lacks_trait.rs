use dispatch_core::dispatch_enum;

use std::future::Future;

#[dispatch_enum]
trait Shape: Sized {
    type Unit;
    fn area(&self) -> Self::Unit;
    fn scale(&mut self, by: u8);
    fn grown(&self) -> Option<Self>;
    async fn fetch(&self) -> u8;
    fn later(&self) -> impl Future<Output = Self>;
    fn corners(&self) -> impl Iterator<Item = u8>;
    fn unit() -> u8 {
        0
    }
}

struct Circle;
struct Square<T>(T);

impl Shape for Circle {
    type Unit = u8;
    fn area(&self) -> u8 {
        0
    }
    fn scale(&mut self, _: u8) {}
    fn grown(&self) -> Option<Self> {
        None
    }
    async fn fetch(&self) -> u8 {
        0
    }
    async fn later(&self) -> Self {
        Self
    }
    fn corners(&self) -> impl Iterator<Item = u8> {
        0..0
    }
}

#[dispatch_enum(Shape, kind(Kind), set(Shapes))]
enum AnyShape {
    Circle,
    Square(Square<u8>),
}

fn main() {
    AnyShape::Circle(Circle).area();
}
