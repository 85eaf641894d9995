pub struct Circle;
pub struct Polygon;

#[dispatch_core::dispatch_enum(pub enum AnyShape { Circle, Poly(Polygon) })]
pub trait Shape {
    fn area(&self) -> f64 {
        0.0
    }
    fn scale(&mut self, by: f64) {}
}

impl Shape for Circle {}
impl Shape for Polygon {}
