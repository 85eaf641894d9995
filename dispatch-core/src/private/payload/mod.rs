//! What `payload(..)` builds on.
//!
//! serde's derive reads and writes an enum as a tag and a content. [`Reader`] and [`Writer`] stand between that
//! code and the format: they deal with the tag themselves, and let the content through. So nothing is buffered.

mod reader;
mod writer;

pub use serde;
use serde::{Deserializer, Serialize, Serializer};

pub use self::reader::Reader;
pub use self::writer::Writer;
use crate::HasKind;

#[diagnostic::on_unimplemented(
    message = "the payloads of `{Self}` cannot be read",
    note = "it needs `payload(Deserialize)` in its `#[dispatch_enum(..)]`"
)]
pub trait ReadPayload<'de>: HasKind {
    fn read<D: Deserializer<'de>>(kind: Self::Kind, deserializer: D) -> Result<Self, D::Error>;
}

#[diagnostic::on_unimplemented(
    message = "the payloads of `{Self}` cannot be written",
    note = "it needs `payload(Serialize)` in its `#[dispatch_enum(..)]`"
)]
pub trait WritePayload {
    fn write<S: Serializer>(wrapper: &Self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// What `wrapper.payload()` gives.
pub struct Payload<'a, Wrapper>(pub &'a Wrapper);

impl<Wrapper: WritePayload> Serialize for Payload<'_, Wrapper> {
    #[inline]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Wrapper::write(self.0, serializer)
    }
}
