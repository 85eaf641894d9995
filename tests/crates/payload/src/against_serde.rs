//! Each payload is what serde's own derive writes inside that variant's tag, and reads from there.

use std::collections::BTreeMap;

use dispatch_core::dispatch_enum;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Invoice {
    cents: u64,
}

mod hex {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(number: &u8, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&format!("{number:x}"))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u8, D::Error> {
        u8::from_str_radix(&String::deserialize(deserializer)?, 16).map_err(D::Error::custom)
    }
}

/// One enum twice: `Event` has none of serde's derives, and `Reference` has them.
macro_rules! declare {
    ($($name:ident $kind:ident [$($derive:ident)*])*) => {$(
        #[dispatch_enum(plain, kind($kind), payload(Deserialize, Serialize))]
        #[derive(Debug, Clone, PartialEq, $($derive),*)]
        #[serde(rename_all_fields = "camelCase")]
        enum $name {
            Paid(Invoice),
            Pair(u8, String),
            Failed {
                order_id: u32,
                #[serde(default, alias = "why")]
                reason: String,
                #[serde(skip)]
                seen: bool,
            },
            #[serde(rename_all = "SCREAMING-KEBAB-CASE")]
            Loud {
                #[serde(with = "hex")]
                error_code: u8,
                #[cfg(any())]
                gone: Missing,
            },
            #[serde(with = "hex")]
            Code(u8),
            Empty {},
            Ping,
            Flat {
                id: u8,
                #[serde(flatten)]
                rest: BTreeMap<String, u8>,
                #[serde(skip_serializing_if = "Option::is_none")]
                note: Option<String>,
            },
        }

        impl $name {
            fn samples() -> [Self; 8] {
                [
                    Self::Paid(Invoice { cents: 300 }),
                    Self::Pair(1, "a".into()),
                    Self::Failed { order_id: 7, reason: "late".into(), seen: false },
                    Self::Loud { error_code: 255 },
                    Self::Code(16),
                    Self::Empty {},
                    Self::Ping,
                    Self::Flat { id: 1, rest: BTreeMap::from([("more".into(), 2)]), note: None },
                ]
            }
        }
    )*};
}

declare!(Event Kind [] Reference ReferenceKind [Serialize Deserialize]);

fn pairs() -> impl Iterator<Item = (Event, Reference)> {
    Event::samples().into_iter().zip(Reference::samples())
}

fn from_json(kind: Kind, text: &str) -> serde_json::Result<Event> {
    let mut deserializer = serde_json::Deserializer::from_str(text);
    let event = Event::from_payload(kind, &mut deserializer)?;
    deserializer.end().map(|()| event)
}

#[test]
fn in_json() {
    for (event, reference) in pairs() {
        let content = serde_json::to_value(&reference).unwrap()[format!("{:?}", event.kind())].clone();
        assert_eq!(serde_json::to_value(event.payload()).unwrap(), content, "{event:?}");
        assert_eq!(serde_json::to_value(reference.payload()).unwrap(), content, "{event:?}");
        assert_eq!(from_json(event.kind(), &content.to_string()).unwrap(), event);
    }
}

#[test]
fn in_toml() {
    // TOML has no unit.
    for (event, reference) in pairs().filter(|(event, _)| *event != Event::Ping) {
        let tag = format!("{:?}", event.kind());
        let written = toml::to_string(&BTreeMap::from([(&tag, event.payload())])).unwrap();
        assert_eq!(written, toml::to_string(&reference).unwrap());
        let content = written.parse::<toml::Table>().unwrap().remove(&tag).unwrap();
        assert_eq!(Event::from_payload(event.kind(), content).unwrap(), event);
    }
}

#[test]
fn in_postcard() {
    for (event, reference) in pairs() {
        let ours = postcard::to_allocvec(&event.payload());
        // The tag is one byte. postcard refuses `flatten` either way.
        assert_eq!(ours, postcard::to_allocvec(&reference).map(|bytes| bytes[1..].to_vec()), "{event:?}");
        assert_eq!(ours.is_err(), event.kind() == Kind::Flat);
        let Ok(bytes) = ours else { continue };
        let mut deserializer = postcard::Deserializer::from_bytes(&bytes);
        assert_eq!(Event::from_payload(event.kind(), &mut deserializer).unwrap(), event);
        assert!(deserializer.finalize().unwrap().is_empty());
    }
}

#[test]
fn the_same_input_is_accepted_and_refused() {
    let contents = [
        json!(null),
        json!("ff"),
        json!([1]),
        json!([1, "a"]),
        json!([1, "a", 2]),
        json!({}),
        json!({ "cents": 1, "id": 2 }),
        json!({ "orderId": 1 }),
        json!({ "order_id": 1 }),
        json!({ "orderId": 1, "why": "x", "seen": true }),
        json!({ "ERROR-CODE": "zz" }),
        json!({ "ERROR-CODE": "0a" }),
    ];
    for kind in Kind::ALL.into_iter().filter(|kind| *kind != Kind::Ping) {
        for content in &contents {
            let tagged = Value::from_iter([(format!("{kind:?}"), content.clone())]).to_string();
            let theirs = serde_json::from_str::<Reference>(&tagged).ok();
            let ours = from_json(kind, &content.to_string()).ok();
            assert_eq!(format!("{ours:?}"), format!("{theirs:?}"), "{tagged}");
        }
    }
}

#[test]
fn a_variant_without_fields_ignores_what_it_is_given() {
    for text in ["null", "7", r#"{ "zen": [1, {}] }"#] {
        assert_eq!(from_json(Kind::Ping, text).unwrap(), Event::Ping);
    }
}

#[test]
fn an_error_keeps_its_place() {
    let error = from_json(Kind::Failed, "{\n  \"orderId\": true\n}").unwrap_err();
    assert_eq!(error.to_string(), "invalid type: boolean `true`, expected u32 at line 2 column 17");
}

#[test]
fn the_options_of_serdes_own_tag_leave_payloads_alone() {
    #[dispatch_enum(plain, kind(Kind), payload(Deserialize, Serialize))]
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "type", rename_all = "lowercase", deny_unknown_fields)]
    enum Tagged {
        #[serde(skip)]
        Local(std::time::Instant),
        #[serde(rename = "m", alias = "n")]
        Move { by: u8 },
        #[serde(other)]
        Unknown,
    }
    let event = Tagged::from_payload(Kind::Move, json!({ "by": 1 })).unwrap();
    assert_eq!(json!([event, event.payload()]), json!([{ "type": "m", "by": 1 }, { "by": 1 }]));
    assert!(Tagged::from_payload(Kind::Move, json!({ "by": 1, "to": 2 })).is_err());
    assert_eq!(Tagged::from_payload(Kind::Unknown, json!(1)).unwrap(), Tagged::Unknown);
    assert!(Tagged::from_payload(Kind::Local, json!(1)).unwrap_err().to_string().contains("is skipped"));
    assert!(serde_json::to_value(Tagged::Local(std::time::Instant::now()).payload()).is_err());
}
