//! What picks a handler.

/// A key for a set, a route or a [`Subset`](crate::Subset): any type that is `Into<Kind>`.
///
/// That is the kind, a reference to its wrapper, or a value of one of its tables that cannot fail.
/// The trait exists for its error message. Generic code can ask for `Into<Kind>` instead.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key that always leads to a `{Kind}`",
    label = "convert it first, with the table's `{Kind}::try_from_*(..)?`",
    note = "a table's values are keys only if it cannot fail: give one variant the row `_` to take the unknown ones",
    note = "a `String` goes in as `.as_str()`"
)]
pub trait IntoKind<Kind> {
    /// The same as `key.into()`.
    fn into_kind(key: Self) -> Kind;
}

#[diagnostic::do_not_recommend]
impl<Key: Into<Kind>, Kind> IntoKind<Kind> for Key {
    #[inline]
    fn into_kind(key: Self) -> Kind {
        key.into()
    }
}
