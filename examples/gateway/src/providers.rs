//! Where each provider puts an event's name and its payload.

use std::fmt::{self, Formatter};

use axum::http::{HeaderMap, StatusCode};
use dispatch_core::EnumMapping;
use serde::de::{DeserializeSeed, Error, IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::events::{Event, EventType};
use crate::refusal::Refusal;

const GITHUB_HEADER: &str = "X-GitHub-Event";

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(name: str, rename_all = "lowercase", derive(FromStr, Display))]
pub enum Provider {
    /// The name is the body's `type`, and the payload is its `data.object`.
    Stripe,
    /// The name is in a header, and the payload is the body.
    Github,
}

#[derive(Deserialize)]
struct StripeEnvelope {
    r#type: String,
}

impl Provider {
    /// The provider's name for the event, and the event.
    pub fn read(self, headers: &HeaderMap, body: &[u8]) -> Result<(String, Event), Refusal> {
        let (name, payload) = match self {
            Self::Stripe => {
                // Stripe writes `type` after `data`, so the name takes a pass of its own.
                let StripeEnvelope { r#type: name } = serde_json::from_slice(body)?;
                let payload = Payload { kind: EventType::from_stripe(&name), path: &["data", "object"] };
                (name, payload)
            }
            Self::Github => {
                let name = header(headers, GITHUB_HEADER)?;
                (name.to_owned(), Payload { kind: EventType::from_github(name), path: &[] })
            }
        };
        let mut json = serde_json::Deserializer::from_slice(body);
        let event = payload.deserialize(&mut json)?;
        json.end()?;
        Ok((name, event))
    }
}

fn header<'a>(headers: &'a HeaderMap, name: &str) -> Result<&'a str, Refusal> {
    let value = headers.get(name).and_then(|value| value.to_str().ok());
    value.ok_or_else(|| Refusal(StatusCode::BAD_REQUEST, format!("the header `{name}` must name the event")))
}

/// Reads the payload where it stands, inside these fields. So an error has its line and column in the body.
#[derive(Clone, Copy)]
struct Payload {
    kind: EventType,
    path: &'static [&'static str],
}

impl<'de> DeserializeSeed<'de> for Payload {
    type Value = Event;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Event, D::Error> {
        match self.path {
            [] => Event::from_payload(self.kind, deserializer),
            [name, path @ ..] => deserializer.deserialize_map(Field { name, inner: Self { path, ..self } }),
        }
    }
}

/// Reads one field of an object, and passes over the others.
struct Field {
    name: &'static str,
    inner: Payload,
}

impl<'de> Visitor<'de> for Field {
    type Value = Event;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "an object with the field `{}`", self.name)
    }

    fn visit_map<Map: MapAccess<'de>>(self, mut map: Map) -> Result<Event, Map::Error> {
        let mut event: Option<Event> = None;
        while let Some(key) = map.next_key::<String>()? {
            if key != self.name {
                map.next_value::<IgnoredAny>()?;
            } else if event.replace(map.next_value_seed(self.inner)?).is_some() {
                return Err(Map::Error::duplicate_field(self.name));
            }
        }
        event.ok_or_else(|| Map::Error::missing_field(self.name))
    }
}
