//! What only integers have: the plain `match`, the index, and the index over an enum's discriminants.

pub(super) mod index;
pub(super) mod matching;
pub(super) mod positions;
