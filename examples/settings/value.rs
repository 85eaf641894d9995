//! The types that a setting can have.

use std::fmt::{self, Display, Formatter};
use std::time::Duration;

use dispatch_examples::Fallible;

use crate::formats::Format;

#[derive(Debug, Clone, Copy)]
pub enum Value {
    Count(u32),
    Seconds(Duration),
    Flag(bool),
    Format(Format),
}

impl Value {
    pub fn parse_same_type(self, text: &str) -> Fallible<Self> {
        Ok(match self {
            Self::Count(_) => Self::Count(text.parse()?),
            Self::Seconds(_) => Self::Seconds(Duration::from_secs(text.parse()?)),
            Self::Flag(_) => Self::Flag(text.to_ascii_lowercase().parse()?),
            Self::Format(_) => Self::Format(text.parse()?),
        })
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(count) => count.fmt(f),
            Self::Seconds(duration) => duration.as_secs().fmt(f),
            Self::Flag(flag) => flag.fmt(f),
            Self::Format(format) => format.fmt(f),
        }
    }
}
