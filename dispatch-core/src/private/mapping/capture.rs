//! Fills a fallback's `default` field whose type is spelt in a way that tells the macro nothing.
//!
//! Method lookup tries the impl with the most references first, so the first one here that fits wins.

use core::marker::PhantomData;

/// The input of a string table.
pub struct Text<'a>(pub &'a str);
/// Any other input.
pub struct Owned<T>(pub T);
/// The input of `From<&T>`.
pub struct Lent<'a, T>(pub &'a T);

/// The field's type and the input's.
pub struct Probe<F, I>(PhantomData<fn(I) -> F>);

impl<F, I> Probe<F, I> {
    /// Takes the input's type from `input`.
    pub const fn new(_input: &I) -> Self {
        Self(PhantomData)
    }
}

/// Makes the field.
pub trait Capture<F, I> {
    /// Its name keeps it apart from any method of the user's.
    fn __dispatch_capture(&self, input: I) -> F;
}

impl<T> Capture<T, Owned<T>> for &&&Probe<T, Owned<T>> {
    fn __dispatch_capture(&self, input: Owned<T>) -> T {
        input.0
    }
}

impl<'a, T: Clone> Capture<T, Lent<'a, T>> for &&&Probe<T, Lent<'a, T>> {
    fn __dispatch_capture(&self, input: Lent<'a, T>) -> T {
        input.0.clone()
    }
}

impl<'a, F: for<'any> From<&'any str> + AsRef<str>> Capture<F, Text<'a>> for &&&Probe<F, Text<'a>> {
    fn __dispatch_capture(&self, input: Text<'a>) -> F {
        F::from(input.0)
    }
}

/// For `Cow<'static, str>`.
impl<'a, F: FromIterator<char> + AsRef<str>> Capture<F, Text<'a>> for &&Probe<F, Text<'a>> {
    fn __dispatch_capture(&self, input: Text<'a>) -> F {
        input.0.chars().collect()
    }
}

/// Gives the default to a field that should have had the input.
pub trait Lose<F: Default, I> {
    /// The same name as in [`Capture`], and a warning.
    #[deprecated(
        note = "this fallback's `default` field cannot keep its input; write the field's type without an alias"
    )]
    fn __dispatch_capture(&self, _input: I) -> F {
        F::default()
    }
}

impl<'a, T: Default> Lose<T, Lent<'a, T>> for &Probe<T, Lent<'a, T>> {}
impl<'a, 'f> Lose<&'f str, Text<'a>> for &Probe<&'f str, Text<'a>> {}

impl<F: Default, I> Capture<F, I> for Probe<F, I> {
    fn __dispatch_capture(&self, _: I) -> F {
        F::default()
    }
}

/// The input as a `$field` if that can hold it, and otherwise the default.
#[doc(hidden)]
#[macro_export]
macro_rules! __capture {
    ($field:ty, $form:ident($value:expr)) => {{
        use $crate::__private::mapping::capture::{Capture as _, Lose as _};
        let __input = $crate::__private::mapping::capture::$form($value);
        (&&&&$crate::__private::mapping::capture::Probe::<$field, _>::new(&__input))
            .__dispatch_capture(__input)
    }};
}
