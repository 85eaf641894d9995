//! The checks that all handlers of an enum have the same associated type, or the same constant.

#[diagnostic::on_unimplemented(
    message = "the handlers must agree on an associated type: this one has `{Self}`, and another has `{Shared}`",
    label = "its type is `{Self}`",
    note = "for a type in results, write `with(Name = Type)` on the enum, and each handler's own goes through `Into`",
    note = "for a type in arguments, such as each handler's settings, make those types the handlers of a second enum"
)]
pub trait SameType<Shared: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> SameType<T> for T {}

pub const fn same_type<Own: SameType<Shared> + ?Sized, Shared: ?Sized>() {}

/// `==` for two constants of a trait.
pub const fn same_text(left: &str, right: &str) -> bool {
    let mut rest = (left.as_bytes(), right.as_bytes());
    while let ([left, left_rest @ ..], [right, right_rest @ ..]) = rest {
        if *left != *right {
            return false;
        }
        rest = (left_rest, right_rest);
    }
    rest.0.is_empty() && rest.1.is_empty()
}
