//! The handlers that are configured, out of all that a wrapper can hold.

use core::fmt::{self, Debug, Formatter};
use core::iter::Flatten;
use core::slice;

use crate::__private::Slots;
use crate::{HasKind, IntoKind, MissingHandler};

#[cfg(feature = "serde")]
mod sections;

/// At most one handler of each kind, in an array.
///
/// `Wrapper` is any enum under `#[dispatch_enum(kind(..))]`. Where a `set(..)` needs every handler, a
/// subset holds those that were inserted, and a lookup can fail.
///
/// With `payload(Deserialize, Serialize)` on the wrapper and the same traits on its kind, a subset has those
/// traits too. It is read and written as a map from kinds to payloads, such as the sections of a settings file.
/// A kind that comes twice is an error.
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
    slots: Wrapper::__Slots,
}

impl<Wrapper: HasKind> Subset<Wrapper> {
    /// A subset with no handler.
    #[must_use]
    pub const fn new() -> Self {
        Self { slots: Wrapper::__Slots::EMPTY }
    }

    /// Adds a handler, and hands back the one of its kind that it replaces.
    #[inline]
    pub fn insert(&mut self, handler: Wrapper) -> Option<Wrapper> {
        self.slots.as_mut().get_mut(Wrapper::__Slots::slot(handler.kind_of()))?.replace(handler)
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
        let slots = self.slots.as_ref();
        let slot = Self::slot(key);
        slots.get(slot).and_then(Option::as_ref).ok_or_else(|| MissingHandler::new(slots, slot))
    }

    /// The handler for `key`, to change it. A wrapper that is assigned through the reference stays under
    /// `key`, whatever its kind: use [`insert`](Self::insert) for that.
    ///
    /// # Errors
    /// If the subset has no handler of that kind.
    #[inline]
    pub fn get_mut(&mut self, key: impl IntoKind<Wrapper::Kind>) -> Result<&mut Wrapper, MissingHandler> {
        let slots = self.slots.as_mut();
        let slot = Self::slot(key);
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
        Wrapper::__Slots::slot(IntoKind::into_kind(key))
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
    type IntoIter = Flatten<<Wrapper::__Slots as IntoIterator>::IntoIter>;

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
