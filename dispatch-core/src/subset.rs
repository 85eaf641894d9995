//! The handlers that are configured, out of all that a wrapper can hold.

use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::iter::Flatten;
use core::slice;

use crate::__private::{HasKind, Slots};
use crate::IntoKind;

/// At most one handler of each kind, in an array.
///
/// `Wrapper` is any enum under `#[dispatch_enum(kind(..))]`. Where a `set(..)` needs every handler, a
/// subset holds those that were inserted, and a lookup can fail.
///
/// ```
/// use dispatch_core::{Subset, dispatch_enum};
///
/// #[dispatch_enum(std::fmt::Display, kind(Kind))]
/// enum AnyValue { Flag(bool), Count(u8), Letter(char) }
///
/// let mut values: Subset<AnyValue> = Subset::new();
/// values.insert(AnyValue::Letter('x'));
/// values.insert(AnyValue::Flag(true));
///
/// assert_eq!(values.get(Kind::Letter).unwrap().to_string(), "x");
/// assert_eq!(values.iter().map(AnyValue::kind).collect::<Vec<_>>(), [Kind::Flag, Kind::Letter]);
/// assert_eq!(
///     values.get(Kind::Count).err().unwrap().to_string(),
///     "no handler for `Count`; available: `Flag`, `Letter`",
/// );
/// ```
pub struct Subset<Wrapper: HasKind> {
    slots: Wrapper::Slots,
}

impl<Wrapper: HasKind> Subset<Wrapper> {
    /// A subset with no handler.
    #[must_use]
    pub const fn new() -> Self {
        Self { slots: Wrapper::Slots::EMPTY }
    }

    /// Adds a handler, and hands back the one of its kind that it replaces.
    #[inline]
    pub fn insert(&mut self, handler: Wrapper) -> Option<Wrapper> {
        self.slots.as_mut().get_mut(Wrapper::slot(Wrapper::kind(&handler)))?.replace(handler)
    }

    /// Takes out the handler for `key`.
    #[inline]
    pub fn remove(&mut self, key: impl IntoKind<Wrapper::Kind>) -> Option<Wrapper> {
        self.slots.as_mut().get_mut(Self::slot(key))?.take()
    }

    /// The handler for `key`.
    ///
    /// # Errors
    /// If the subset has no handler of that kind.
    #[inline]
    pub fn get(&self, key: impl IntoKind<Wrapper::Kind>) -> Result<&Wrapper, MissingHandler> {
        let (slots, slot) = (self.slots.as_ref(), Self::slot(key));
        slots.get(slot).and_then(Option::as_ref).ok_or_else(|| MissingHandler::new(slots, slot))
    }

    /// The handler for `key`, to change it. A wrapper that is assigned through the reference stays under
    /// `key`, whatever its kind: use [`insert`](Self::insert) for that.
    ///
    /// # Errors
    /// If the subset has no handler of that kind.
    #[inline]
    pub fn get_mut(&mut self, key: impl IntoKind<Wrapper::Kind>) -> Result<&mut Wrapper, MissingHandler> {
        let (slots, slot) = (self.slots.as_mut(), Self::slot(key));
        if !matches!(slots.get(slot), Some(Some(_))) {
            return Err(MissingHandler::new(slots, slot));
        }
        // The borrow checker cannot see that the second lookup succeeds.
        slots.get_mut(slot).and_then(Option::as_mut).ok_or_else(|| MissingHandler::new::<Wrapper>(&[], slot))
    }

    /// The handlers, in the order of the kinds.
    #[inline]
    pub fn iter(&self) -> Flatten<slice::Iter<'_, Option<Wrapper>>> {
        self.slots.as_ref().iter().flatten()
    }

    /// The handlers, in the order of the kinds, to change them.
    #[inline]
    pub fn iter_mut(&mut self) -> Flatten<slice::IterMut<'_, Option<Wrapper>>> {
        self.slots.as_mut().iter_mut().flatten()
    }

    /// How many handlers there are.
    pub fn len(&self) -> usize {
        self.iter().count()
    }

    /// Whether there is no handler.
    pub fn is_empty(&self) -> bool {
        self.iter().next().is_none()
    }

    #[inline]
    fn slot(key: impl IntoKind<Wrapper::Kind>) -> usize {
        Wrapper::slot(IntoKind::into_kind(key))
    }
}

impl<Wrapper: HasKind> Default for Subset<Wrapper> {
    fn default() -> Self {
        Self::new()
    }
}

impl<Wrapper: HasKind + Clone> Clone for Subset<Wrapper> {
    fn clone(&self) -> Self {
        let mut copy = Self::new();
        copy.slots.as_mut().clone_from_slice(self.slots.as_ref());
        copy
    }
}

impl<Wrapper: HasKind + Debug> Debug for Subset<Wrapper> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

/// A later handler replaces an earlier one of its kind.
impl<Wrapper: HasKind> Extend<Wrapper> for Subset<Wrapper> {
    fn extend<Handlers: IntoIterator<Item = Wrapper>>(&mut self, handlers: Handlers) {
        for handler in handlers {
            self.insert(handler);
        }
    }
}

/// A later handler replaces an earlier one of its kind.
impl<Wrapper: HasKind> FromIterator<Wrapper> for Subset<Wrapper> {
    fn from_iter<Handlers: IntoIterator<Item = Wrapper>>(handlers: Handlers) -> Self {
        let mut subset = Self::new();
        subset.extend(handlers);
        subset
    }
}

impl<Wrapper: HasKind> IntoIterator for Subset<Wrapper> {
    type Item = Wrapper;
    type IntoIter = Flatten<<Wrapper::Slots as IntoIterator>::IntoIter>;

    fn into_iter(self) -> Self::IntoIter {
        self.slots.into_iter().flatten()
    }
}

impl<'a, Wrapper: HasKind> IntoIterator for &'a Subset<Wrapper> {
    type Item = &'a Wrapper;
    type IntoIter = Flatten<slice::Iter<'a, Option<Wrapper>>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, Wrapper: HasKind> IntoIterator for &'a mut Subset<Wrapper> {
    type Item = &'a mut Wrapper;
    type IntoIter = Flatten<slice::IterMut<'a, Option<Wrapper>>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

/// A message names this many of the handlers that are there, and counts the rest.
const LISTED: usize = 12;

/// A key whose handler is not in the [`Subset`].
///
/// The message is one line that names the key's kind and the kinds that are there. The error borrows
/// nothing from the subset.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct MissingHandler {
    names: &'static [&'static str],
    /// This and `listed` are positions in `names`.
    missing: u32,
    listed: [u32; LISTED],
    available: u32,
}

impl MissingHandler {
    #[cold]
    fn new<Wrapper: HasKind>(slots: &[Option<Wrapper>], missing: usize) -> Self {
        let mut error =
            Self { names: Wrapper::NAMES, missing: missing as u32, listed: [0; LISTED], available: 0 };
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
        self.name_at(self.missing)
    }

    fn name_at(&self, position: u32) -> &'static str {
        self.names.get(position as usize).copied().unwrap_or_default()
    }

    fn write_available(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (count, position) in self.listed.iter().take(self.available as usize).enumerate() {
            write!(f, "{}`{}`", if count == 0 { "" } else { ", " }, self.name_at(*position))?;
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
        write!(f, "no handler for `{}`; available: ", self.name())?;
        self.write_available(f)
    }
}

/// The message too, since that is what `main` and `unwrap` print.
impl Debug for MissingHandler {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MissingHandler").field(&format_args!("{self}")).finish()
    }
}

impl Error for MissingHandler {}
