pub struct Circle;
pub struct Polygon;
pub trait Shape {
    fn area(&self) -> f64 {
        0.0
    }
    fn scale(&mut self, by: f64) {}
}
#[doc(hidden)]
#[macro_export]
#[allow(non_local_definitions)]
macro_rules! __dispatch_Shape_HASH {
    ([$name:ident $($tries:ident)*] $($state:tt)*) => {
        $name ! { $($state)* }
    };
    ({ $($next:tt)* } $($state:tt)*) => {
        $($next)* ! { $($state)* { {} { trait Shape { fn area(& self) -> f64 {} fn
        scale(& mut self, by : f64) {} } } {} } }
    };
}
#[doc(hidden)]
pub use __dispatch_Shape_HASH as Shape;
use __dispatch_Shape_HASH as __declared_Shape;
pub enum AnyShape {
    Circle(Circle),
    Poly(Polygon),
}
#[automatically_derived]
impl ::core::convert::From<Circle> for AnyShape {
    #[inline]
    fn from(handler: Circle) -> Self {
        Self::Circle(handler)
    }
}
#[automatically_derived]
impl ::core::convert::TryFrom<AnyShape> for Circle {
    type Error = AnyShape;
    #[inline]
    fn try_from(wrapper: AnyShape) -> ::core::result::Result<Self, AnyShape> {
        match wrapper {
            AnyShape::Circle(handler) => ::core::result::Result::Ok(handler),
            other => ::core::result::Result::Err(other),
        }
    }
}
#[automatically_derived]
impl ::core::convert::From<Polygon> for AnyShape {
    #[inline]
    fn from(handler: Polygon) -> Self {
        Self::Poly(handler)
    }
}
#[automatically_derived]
impl ::core::convert::TryFrom<AnyShape> for Polygon {
    type Error = AnyShape;
    #[inline]
    fn try_from(wrapper: AnyShape) -> ::core::result::Result<Self, AnyShape> {
        match wrapper {
            AnyShape::Poly(handler) => ::core::result::Result::Ok(handler),
            other => ::core::result::Result::Err(other),
        }
    }
}
#[automatically_derived]
impl Shape for AnyShape {
    #[inline]
    fn area(&self) -> f64 {
        match self {
            Self::Circle(handler) => <Circle as Shape>::area(handler),
            Self::Poly(handler) => <Polygon as Shape>::area(handler),
        }
    }
    #[inline]
    fn scale(&mut self, by: f64) {
        match self {
            Self::Circle(handler) => <Circle as Shape>::scale(handler, by),
            Self::Poly(handler) => <Polygon as Shape>::scale(handler, by),
        }
    }
}
impl Shape for Circle {}
impl Shape for Polygon {}
