//! Traits that other crates dispatch.

use std::time::Duration;

use dispatch_core::dispatch_enum;

pub use crate::hidden::Probe as Health;
use crate::model::{Message, Priority as Urgency};

pub mod model {
    #[derive(Debug, PartialEq)]
    pub struct Message(pub String);

    #[derive(Debug, PartialEq)]
    pub struct Receipt(pub usize);

    pub struct Priority(pub u8);
}

#[dispatch_enum(use(std::time::Duration, crate::model::{Message, Priority as Urgency}))]
pub trait Courier {
    fn deliver(&self, message: Message, urgency: Urgency) -> crate::model::Receipt;
    fn patience(&self) -> Duration;
    fn stops(&self) -> impl Iterator<Item = &str>;

    #[cfg(feature = "audit")]
    fn audit(&self) -> &'static str;
    #[cfg(feature = "legacy")]
    fn telex(&self) -> Option<crate::Telex> {
        None
    }
    #[cfg_attr(feature = "audit", dispatch(skip))]
    fn label(&self) -> &'static str {
        "courier"
    }
}

#[cfg(feature = "legacy")]
pub struct Telex;

mod hidden {
    #[dispatch_core::dispatch_enum]
    pub trait Probe {
        fn is_up(&self) -> bool;
    }
}

pub mod globbed {
    use crate::model::*;

    #[dispatch_core::dispatch_enum(use(crate::model::*))]
    pub trait Echo {
        fn echo(&self) -> Message;
    }
}

macro_rules! twin {
    ($module:ident) => {
        pub mod $module {
            #[dispatch_core::dispatch_enum]
            pub trait Named {
                fn name(&self) -> &'static str;
            }
        }
    };
}
twin!(left);
twin!(right);

/// A trait that knows nothing of `dispatch_enum`.
pub trait Plain<T> {
    fn weigh(&self, item: T) -> u32;
}

/// On this edition, an inherent `impl Trait` captures no lifetime by itself.
#[dispatch_enum(kind(Direction), set(Counters), pub enum AnyCounter { Up })]
pub trait Counter {
    fn count(&self, steps: &[u8]) -> impl Iterator<Item = u8>;
    /// On this edition, `gen` is no keyword.
    fn gen(&self, gen: u8) -> u8 {
        gen + 1
    }
}

pub struct Up(pub u8);

impl Counter for Up {
    fn count(&self, steps: &[u8]) -> impl Iterator<Item = u8> {
        steps.iter().map(|step| self.0 + step)
    }
}

/// Methods that another crate picks by name. On this edition, `impl Trait` captures no lifetime by itself.
pub struct Desk(pub u8);

#[dispatch_enum(kind(pub Request), route(pub serve))]
#[mapping(name: str, rename_all = "kebab-case")]
impl Desk {
    fn count_up(&self, by: u8) -> impl Iterator<Item = u8> + '_ {
        (0..by).map(|step| self.0 + step)
    }
    #[cfg(feature = "audit")]
    fn gen(&self, _: u8) -> impl Iterator<Item = u8> + '_ {
        std::iter::once(self.0)
    }
    #[cfg(feature = "legacy")]
    fn telex(&self, by: u8) -> impl Iterator<Item = u8> + '_ {
        std::iter::once(self.0 + by)
    }
}

/// An enum with an exported `each` macro.
pub mod shapes {
    /// Two types with a `len`, and no trait for it.
    #[dispatch_core::dispatch_enum(plain, each(pub each_shape))]
    pub enum Shape {
        /// Counted in bytes.
        Text(&'static str),
        /// The same.
        Bytes(&'static [u8]),
    }
}
