//! The outgoing value of a pattern such as `[1, 2]`.

/// A type that such a pattern matches.
pub trait Elements<'a, T, const N: usize> {
    /// Takes whichever form of the same elements it is.
    fn pick(array: [T; N], lent: &'a [T; N]) -> Self;
}

impl<'a, T, const N: usize> Elements<'a, T, N> for [T; N] {
    #[inline]
    fn pick(array: [T; N], _: &'a [T; N]) -> Self {
        array
    }
}

impl<'a, T, const N: usize> Elements<'a, T, N> for &'a [T; N] {
    #[inline]
    fn pick(_: [T; N], lent: &'a [T; N]) -> Self {
        lent
    }
}

impl<'a, T, const N: usize> Elements<'a, T, N> for &'a [T] {
    #[inline]
    fn pick(_: [T; N], lent: &'a [T; N]) -> Self {
        lent
    }
}
