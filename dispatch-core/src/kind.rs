//! The way from an enum to its kind, for generic code.

use core::fmt::Debug;
use core::hash::Hash;

use crate::__private::Slots;

/// An enum under `#[dispatch_enum(kind(..))]`. The attribute implements it, and nothing else can.
///
/// It is the bound of [`Subset`](crate::Subset). The kind has it too, and is its own kind.
///
/// ```
/// use dispatch_core::{HasKind, dispatch_enum};
///
/// #[dispatch_enum(plain, kind(TokenKind))]
/// enum Token { Word(String), Space }
///
/// fn count<T: HasKind>(all: &[T], kind: T::Kind) -> usize {
///     all.iter().filter(|one| one.kind_of() == kind).count()
/// }
///
/// assert_eq!(count(&[Token::Space, Token::Word("a".into()), Token::Space], TokenKind::Space), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no kind",
    label = "this must be an enum with `kind(Name)` in its `#[dispatch_enum(..)]`",
    note = "a `Subset` holds that enum, and not one of its handlers"
)]
pub trait HasKind: Sized {
    /// The enum that `kind(..)` names. If that is less visible than `Self`, this is a type without a name
    /// that the kind converts into.
    type Kind: Copy + Debug + Ord + Hash + Send + Sync + 'static;

    /// One `Option<Self>` for each kind.
    #[doc(hidden)]
    type __Slots: Slots<Self>;

    /// Which variant this is.
    fn kind_of(&self) -> Self::Kind;
}
