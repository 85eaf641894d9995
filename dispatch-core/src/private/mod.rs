//! What generated code calls. None of it is public API.

pub use dispatch_macros::{SerdeAttributes, each, forward, in_variant};

pub use self::conversion::{Coerce, Conversion, Refuse, unconverted};
pub use self::either::Either::{self, Left, Right};
pub use self::either::iterable;
#[cfg(feature = "stream")]
pub use self::either::stream;
pub use self::reboxing::{Rebox, Reboxing};
pub use self::same_type::{same_text, same_type};
pub use self::slots::{DisplayOf, NoDisplay, Slots, Slotted, Spelling};
pub use crate::__unannotated as unannotated;
pub use crate::{__define_each as define_each, __proxy as proxy, __proxy_serde as proxy_serde};
pub use crate::{__if_serde as if_serde, __if_stream as if_stream};

mod conversion;
mod each;
mod either;
#[path = "../libraries/mod.rs"]
pub mod libraries;
pub mod mapping;
#[cfg(feature = "serde")]
pub mod payload;
mod proxy;
mod reboxing;
mod same_type;
#[cfg(feature = "serde")]
pub mod serde;
mod slots;
pub mod standard;
mod unannotated;

/// Expands to its first block with the `serde` feature, and to its second without.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ({ $($with:tt)* } else { $($without:tt)* }) => { $($with)* };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ({ $($with:tt)* } else { $($without:tt)* }) => { $($without)* };
}
