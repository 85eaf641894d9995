//! How a handler's boxed iterator, stream or future becomes the wrapper's.
//!
//! Generated code calls `Reboxing::<_, Given, Item>::new(own).rebox(|own| Box::new(..))` in a place that expects
//! a `Given`. The compiler takes the inherent `rebox` if the box is a `Given` already, and otherwise [`Rebox`]'s.
//! Only the result is coerced to a trait object, so a box that is passed on need not outlive anything.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::pin::Pin;
use core::task::{Context, Poll};

pub struct Reboxing<Own, Given, Item>(Own, PhantomData<(Given, Item)>);

impl<Own, Given, Item> Reboxing<Own, Given, Item> {
    #[inline]
    pub const fn new(own: Own) -> Self {
        Self(own, PhantomData)
    }
}

impl<Given, Item> Reboxing<Given, Given, Item> {
    #[inline]
    pub fn rebox<Boxed>(self, _: impl FnOnce(Absent<Item>) -> Boxed) -> Given {
        self.0
    }
}

/// Puts the box into a second one, which converts what it yields.
pub trait Rebox<Own> {
    fn rebox<Boxed>(self, convert: impl FnOnce(Own) -> Boxed) -> Boxed;
}

impl<Own, Given, Item> Rebox<Own> for Reboxing<Own, Given, Item> {
    #[inline]
    fn rebox<Boxed>(self, convert: impl FnOnce(Own) -> Boxed) -> Boxed {
        convert(self.0)
    }
}

/// The argument of a conversion that never runs. It lets that compile whatever the box holds, which may be a
/// trait that is only named like `Stream`.
pub struct Absent<Item>(Infallible, PhantomData<Item>);

impl<Item> Iterator for Absent<Item> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        match self.0 {}
    }
}

impl<Item> Future for Absent<Item> {
    type Output = Item;

    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Item> {
        match self.0 {}
    }
}

#[cfg(feature = "stream")]
impl<Item> futures_core::Stream for Absent<Item> {
    type Item = Item;

    fn poll_next(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Option<Item>> {
        match self.0 {}
    }
}
