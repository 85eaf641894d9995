//! How a handler's own associated type becomes the one that `with(Name = Type)` gives.
//!
//! Generated code calls `Conversion::<_, Given>::new(own).apply()` in a place that expects a `Given`. The
//! compiler takes the first `apply` whose bounds hold: the inherent one, then [`Coerce`]'s, then [`Refuse`]'s.

use core::marker::PhantomData;
use core::ops::Deref;

pub struct Conversion<Own, Given>(Own, PhantomData<Given>);

impl<Own, Given> Conversion<Own, Given> {
    #[inline]
    pub const fn new(own: Own) -> Self {
        Self(own, PhantomData)
    }
}

impl<Own: Into<Given>, Given> Conversion<Own, Given> {
    #[inline]
    pub fn apply(self) -> Given {
        self.0.into()
    }
}

/// Hands a pointer back, for the compiler to coerce it: a `Box<File>` to a `Box<dyn Read>`.
pub trait Coerce<Own> {
    fn apply(self) -> Own;
}

impl<Own: Deref, Given: Deref> Coerce<Own> for Conversion<Own, Given> {
    #[inline]
    fn apply(self) -> Own {
        self.0
    }
}

/// Has the compiler name the `From` that is missing.
pub trait Refuse<Own, Given> {
    fn apply(&self) -> Given
    where
        Own: Into<Given>,
    {
        unreachable!("where this bound holds, the inherent method is called")
    }
}

impl<Own, Given> Refuse<Own, Given> for Conversion<Own, Given> {}

#[diagnostic::on_unimplemented(
    message = "`with` cannot convert this handler's `{Self}` into `{Given}`",
    label = "this handler has another type than `with` gives",
    note = "it converts inside `Option`, `Result`, `Poll`, `Box`, `Vec`, arrays, tuples, futures, iterators and streams; a boxed stream needs the feature `stream`",
    note = "give this handler the same type, or replace the method too: `with(method = path)`"
)]
pub trait Unconverted<Given> {
    fn unchanged(self) -> Given;
}

#[diagnostic::do_not_recommend]
impl<T> Unconverted<T> for T {
    #[inline]
    fn unchanged(self) -> T {
        self
    }
}

/// Passes on a result that no conversion can reach into, and says why if its type is another.
#[inline]
pub fn unconverted<Own: Unconverted<Given>, Given>(own: Own) -> Given {
    own.unchanged()
}
