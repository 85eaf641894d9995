//! The variants of an enum, for generic code.

/// An enum whose variants can be listed. `#[mapping(all)]` implements it, and so every kind has it.
///
/// ```
/// use dispatch_core::{EnumMapping, Variants};
///
/// #[derive(Debug, PartialEq, EnumMapping)]
/// #[mapping(all)]
/// enum Light { Red = 10, Green = 20 }
///
/// fn next<T: Variants>(current: &T) -> &'static T {
///     &T::ALL[(current.index() + 1) % T::COUNT]
/// }
///
/// assert_eq!(next(&Light::Green), &Light::Red);
/// ```
pub trait Variants: Sized + 'static {
    /// Every variant, in the order of declaration.
    const ALL: &'static [Self];

    /// The number of variants.
    const COUNT: usize = <Self as Variants>::ALL.len();

    /// This variant's position in [`ALL`](Variants::ALL), whatever its discriminant.
    fn index(&self) -> usize;
}
