//! The three forms of a table's [`Description`](crate::plan::description::Description).

mod doc_comment;
pub(super) mod hook;
pub(super) mod metadata;
pub(super) mod rustdoc;
