//! A `Subset` as a map from kinds to payloads.

use core::fmt::{self, Formatter};

use serde::de::{DeserializeSeed, Error, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::__private::Slots;
use crate::__private::payload::{Payload, ReadPayload, WritePayload};
use crate::{HasKind, Subset};

// The bounds of these two impls are private, so the docs of `Subset` describe them in words.
#[doc(hidden)]
impl<Wrapper: HasKind<Kind: Serialize> + WritePayload> Serialize for Subset<Wrapper> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.len()))?;
        for handler in self {
            map.serialize_entry(&handler.kind_of(), &Payload(handler))?;
        }
        map.end()
    }
}

#[doc(hidden)]
impl<'de, Wrapper: ReadPayload<'de, Kind: Deserialize<'de>>> Deserialize<'de> for Subset<Wrapper> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Sections(Self::new()))
    }
}

/// Fills the subset.
struct Sections<Wrapper: HasKind>(Subset<Wrapper>);

impl<'de, Wrapper: ReadPayload<'de, Kind: Deserialize<'de>>> Visitor<'de> for Sections<Wrapper> {
    type Value = Subset<Wrapper>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a map from kinds to their payloads")
    }

    fn visit_map<Map: MapAccess<'de>>(mut self, mut map: Map) -> Result<Self::Value, Map::Error> {
        while let Some(kind) = map.next_key_seed(NewKind(&self.0))? {
            let handler = map.next_value_seed(Section::<Wrapper> { kind })?;
            self.0.insert(handler);
        }
        Ok(self.0)
    }
}

/// Reads a kind that the subset does not have yet. An error from here has the place of the key.
struct NewKind<'a, Wrapper: HasKind>(&'a Subset<Wrapper>);

impl<'de, Wrapper: HasKind<Kind: Deserialize<'de>>> DeserializeSeed<'de> for NewKind<'_, Wrapper> {
    type Value = Wrapper::Kind;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        let kind = Wrapper::Kind::deserialize(deserializer)?;
        let slot = Wrapper::__Slots::slot(kind);
        if let Some(Some(_)) = self.0.slots.as_ref().get(slot) {
            let name = Wrapper::__Slots::SPELLING.of(slot);
            return Err(D::Error::custom(format_args!("`{name}` comes twice; keep one")));
        }
        Ok(kind)
    }
}

/// Reads the payload of `kind`.
struct Section<Wrapper: HasKind> {
    kind: Wrapper::Kind,
}

impl<'de, Wrapper: ReadPayload<'de>> DeserializeSeed<'de> for Section<Wrapper> {
    type Value = Wrapper;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Wrapper, D::Error> {
        Wrapper::read(self.kind, deserializer)
    }
}
