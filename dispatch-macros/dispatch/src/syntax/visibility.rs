//! Compares visibilities.

use syn::Visibility;

/// How far an item can be seen, from near to far.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Reach {
    Module,
    /// `pub(super)` or `pub(in path)`.
    OuterModule,
    Crate,
    Everywhere,
}

pub(crate) fn reach(visibility: &Visibility) -> Reach {
    match visibility {
        Visibility::Public(_) => Reach::Everywhere,
        Visibility::Restricted(to) if to.path.is_ident("crate") => Reach::Crate,
        Visibility::Restricted(to) if !to.path.is_ident("self") => Reach::OuterModule,
        _ => Reach::Module,
    }
}
