use dispatch_core::dispatch_enum;

use std::rc::Rc;

#[dispatch_enum(enum AnyShape { A(u8), B(u16) })]
trait Shape: Sized {
    const SIDES: u8;
    fn equals(&self, other: &Self) -> bool;
    fn shared(self: Rc<Self>) {}
    fn visit<F: Fn(&Self)>(&self, _visitor: F) {}
    fn itself(&self) -> &Self {
        self
    }
    fn callback(&self) -> impl Fn() {
        || {}
    }
}

macro_rules! shapes {
    ($($ty:ty),*) => {$(
        impl Shape for $ty {
            const SIDES: u8 = 0;
            fn equals(&self, other: &Self) -> bool {
                self == other
            }
        }
    )*};
}
shapes!(u8, u16);

#[dispatch_enum(enum Nothing {})]
trait Typed {
    type Output;
}

#[dispatch_enum(enum AnySure { A(u8) })]
unsafe trait Sure {}

unsafe impl Sure for u8 {}

#[dispatch_enum(unsafe(std::fmt::Debug))]
enum NeedlesslyUnsafe {
    A(u8),
}

fn main() {
    AnyShape::A(1).equals(&AnyShape::B(1));
}
