//! The error of a lookup in a `Subset`.

use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

use crate::__private::{Slots, Spelling};
use crate::HasKind;

/// A message names this many of the handlers that are there, and counts the rest.
const LISTED: usize = 12;

/// A key whose handler is not in the [`Subset`](crate::Subset).
///
/// The message is one line that names the key's kind and the kinds that are there. It spells them as
/// their table's `Display` does, if they derive one. The error borrows nothing from the subset.
#[derive(Clone, Copy)]
pub struct MissingHandler {
    spelling: &'static Spelling,
    /// This and `listed` are positions among the variants.
    missing: u32,
    listed: [u32; LISTED],
    available: u32,
}

impl MissingHandler {
    #[cold]
    pub(crate) fn new<Wrapper: HasKind>(slots: &[Option<Wrapper>], missing: usize) -> Self {
        let mut error = Self {
            spelling: Wrapper::__Slots::SPELLING,
            missing: missing as u32,
            listed: [0; LISTED],
            available: 0,
        };
        for (position, _) in (0..).zip(slots).filter(|(_, slot)| slot.is_some()) {
            if let Some(entry) = error.listed.get_mut(error.available as usize) {
                *entry = position;
            }
            error.available += 1;
        }
        error
    }

    /// The name of the variant that has no handler, as it is declared.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.spelling.name(self.missing as usize)
    }

    fn write_available(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (count, position) in self.listed.iter().take(self.available as usize).enumerate() {
            write!(f, "{}`{}`", if count == 0 { "" } else { ", " }, self.spelling.of(*position as usize))?;
        }
        match self.available as usize {
            0 => f.write_str("none"),
            1..=LISTED => Ok(()),
            all => write!(f, " and {} more", all - LISTED),
        }
    }
}

impl Display for MissingHandler {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "no handler for `{}`; available: ", self.spelling.of(self.missing as usize))?;
        self.write_available(f)
    }
}

/// The message too, since that is what `main` and `unwrap` print.
impl Debug for MissingHandler {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MissingHandler").field(&format_args!("{self}")).finish()
    }
}

impl PartialEq for MissingHandler {
    fn eq(&self, other: &Self) -> bool {
        self.spelling.names == other.spelling.names
            && self.missing == other.missing
            && self.listed == other.listed
            && self.available == other.available
    }
}

impl Eq for MissingHandler {}

impl Error for MissingHandler {}
