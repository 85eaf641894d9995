//! Everything that is guessed from how a type is spelt. A macro cannot resolve names, so a wrong guess
//! must end in a build error or a missing conversion, and never in another result.

mod bounds;
mod coherence;
mod known;
mod types;

pub(crate) use self::bounds::*;
pub(crate) use self::coherence::*;
pub(crate) use self::known::*;
pub(crate) use self::types::*;
