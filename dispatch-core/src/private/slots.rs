//! What a `Subset` needs to know about a wrapper.

/// An enum under `#[dispatch_enum(kind(..))]`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no kind to look its handlers up by",
    label = "a `Subset` holds the wrapper, not its kind or a handler",
    note = "the wrapper needs `kind(Name)` in its `#[dispatch_enum(..)]`"
)]
pub trait HasKind: Sized {
    type Kind;
    /// One `Option<Self>` for each kind.
    type Slots: Slots<Self>;
    /// The variants, in the order of declaration.
    const NAMES: &'static [&'static str];

    fn kind(wrapper: &Self) -> Self::Kind;
    /// The kind's position in `NAMES` and in the slots.
    fn slot(kind: Self::Kind) -> usize;
}

/// An array whose length only the wrapper knows.
pub trait Slots<Wrapper>:
    AsRef<[Option<Wrapper>]> + AsMut<[Option<Wrapper>]> + IntoIterator<Item = Option<Wrapper>>
{
    const EMPTY: Self;
}

impl<Wrapper, const N: usize> Slots<Wrapper> for [Option<Wrapper>; N] {
    const EMPTY: Self = [const { None }; N];
}
