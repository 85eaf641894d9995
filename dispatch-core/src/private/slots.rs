//! What a `Subset` needs to know about a wrapper and its kind.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use crate::{HasKind, Variants};

/// A kind.
pub trait Slotted {
    const SPELLING: &'static Spelling;

    /// The kind's position among the variants.
    fn slot(kind: Self) -> usize;
}

/// Writes the kind at a position.
type Write = fn(usize, &mut Formatter<'_>) -> fmt::Result;

/// What a message calls each kind.
pub struct Spelling {
    /// The variants as they are declared.
    pub names: &'static [&'static str],
    /// Is there if a table of the kind derives `Display`.
    pub display: Option<Write>,
}

impl Spelling {
    pub(crate) fn name(&self, slot: usize) -> &'static str {
        self.names.get(slot).copied().unwrap_or_default()
    }

    /// The kind at `slot`, for a message.
    pub(crate) fn of(&self, slot: usize) -> impl Display {
        Spelt { spelling: self, slot }
    }
}

struct Spelt<'a> {
    spelling: &'a Spelling,
    slot: usize,
}

impl Display for Spelt<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.spelling.display {
            Some(write) => write(self.slot, f),
            None => f.write_str(self.spelling.name(self.slot)),
        }
    }
}

/// A table's `derive(Display)` may be for its newtype. `DisplayOf::<Kind>::FUNCTION` is the inherent constant
/// if the kind itself has the trait, and otherwise that of [`NoDisplay`].
pub struct DisplayOf<Kind>(PhantomData<Kind>);

impl<Kind: Variants + Display> DisplayOf<Kind> {
    pub const FUNCTION: Option<Write> =
        Some(|slot, f| Kind::ALL.get(slot).map_or(Ok(()), |kind| kind.fmt(f)));
}

pub trait NoDisplay {
    const FUNCTION: Option<Write> = None;
}

impl<Kind> NoDisplay for DisplayOf<Kind> {}

/// An array whose length only the wrapper knows. It passes on [`Slotted`], which so stays out of public bounds.
pub trait Slots<Wrapper: HasKind>:
    AsRef<[Option<Wrapper>]> + AsMut<[Option<Wrapper>]> + IntoIterator<Item = Option<Wrapper>>
{
    const EMPTY: Self;
    const SPELLING: &'static Spelling;

    fn slot(kind: Wrapper::Kind) -> usize;
}

impl<Wrapper: HasKind<Kind: Slotted>, const N: usize> Slots<Wrapper> for [Option<Wrapper>; N] {
    const EMPTY: Self = [const { None }; N];
    const SPELLING: &'static Spelling = Wrapper::Kind::SPELLING;

    #[inline]
    fn slot(kind: Wrapper::Kind) -> usize {
        Slotted::slot(kind)
    }
}
