//! The rules that well-formed input can still break. They report, and change nothing.

pub(crate) mod dispatch;
pub(crate) mod foreign_helpers;
pub(crate) mod kind;
pub(crate) mod methods;
pub(crate) mod own_tables;
mod payload;
pub(crate) mod traits;
pub(crate) mod wrapper;
