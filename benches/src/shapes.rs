//! `each` and `from_payload`, beside the `match` that each stands for.

use dispatch_core::dispatch_enum;
use serde::{Deserialize, Deserializer};

use crate::contest::{Contest, over, random_numbers};

#[derive(Deserialize)]
struct Point {
    x: u32,
    y: u32,
}

#[dispatch_enum(plain, kind(Kind), each(each_node), payload(Deserialize))]
enum Node {
    Small(u8),
    Large(u64),
    Signed(i32),
    Point(Point),
    Pair((u16, u16)),
}

/// The JSON of one payload for each kind, in their order.
const PAYLOADS: [&str; 5] = ["7", "70000000000", "-7", r#"{"x":3,"y":4}"#, "[5,6]"];

impl Node {
    #[inline]
    fn weight(&self, n: u64) -> u64 {
        each_node!(match self {
            Self::Point(point) => u64::from(point.x * point.y) + n,
            Self::Pair(pair) => u64::from(pair.0 + pair.1) ^ n,
            Each(number) => u64::from(number.leading_zeros()) * n,
        })
    }

    #[inline]
    fn weight_by_hand(&self, n: u64) -> u64 {
        match self {
            Self::Point(point) => u64::from(point.x * point.y) + n,
            Self::Pair(pair) => u64::from(pair.0 + pair.1) ^ n,
            Self::Small(number) => u64::from(number.leading_zeros()) * n,
            Self::Large(number) => u64::from(number.leading_zeros()) * n,
            Self::Signed(number) => u64::from(number.leading_zeros()) * n,
        }
    }

    #[inline]
    fn from_payload_by_hand<'de, D: Deserializer<'de>>(kind: Kind, from: D) -> Result<Self, D::Error> {
        match kind {
            Kind::Small => Deserialize::deserialize(from).map(Self::Small),
            Kind::Large => Deserialize::deserialize(from).map(Self::Large),
            Kind::Signed => Deserialize::deserialize(from).map(Self::Signed),
            Kind::Point => Deserialize::deserialize(from).map(Self::Point),
            Kind::Pair => Deserialize::deserialize(from).map(Self::Pair),
        }
    }
}

#[inline]
fn read(kind: Kind, text: &str) -> Node {
    Node::from_payload(kind, &mut serde_json::Deserializer::from_str(text)).expect("each payload fits")
}

#[inline]
fn read_by_hand(kind: Kind, text: &str) -> Node {
    Node::from_payload_by_hand(kind, &mut serde_json::Deserializer::from_str(text))
        .expect("each payload fits")
}

/// A variant with fields of its own, which serde reads through its code for an enum.
#[dispatch_enum(plain, kind(MoveKind), payload(Deserialize))]
enum Move {
    To { x: u32, y: u32 },
}

#[inline]
fn read_fields(text: &str) -> u32 {
    let read = Move::from_payload(MoveKind::To, &mut serde_json::Deserializer::from_str(text));
    let Move::To { x, y } = read.expect("the payload fits");
    x * y
}

#[inline]
fn read_fields_by_hand(text: &str) -> u32 {
    #[derive(Deserialize)]
    struct To {
        x: u32,
        y: u32,
    }
    let To { x, y } =
        To::deserialize(&mut serde_json::Deserializer::from_str(text)).expect("the payload fits");
    x * y
}

pub fn contests() -> Vec<Contest> {
    let picks = random_numbers(PAYLOADS.len());
    let messages = || picks.iter().map(|&pick| (Kind::ALL[pick], PAYLOADS[pick]));
    // Through `Value`, so that each contestant is the only caller of its function for JSON text.
    let nodes = || {
        messages().map(|(kind, text)| {
            let value: serde_json::Value = text.parse().expect("each payload is JSON");
            Node::from_payload(kind, value).expect("each payload fits")
        })
    };
    let points = || picks.iter().map(|_| PAYLOADS[Kind::Point as usize]);
    vec![
        Contest {
            job: "`each`".to_owned(),
            contestants: vec![
                ("ours", over(nodes(), |node, n| node.weight(n))),
                ("by hand", over(nodes(), |node, n| node.weight_by_hand(n))),
            ],
        },
        Contest {
            job: "`from_payload`, JSON".to_owned(),
            contestants: vec![
                ("ours", over(messages(), |&(kind, text), n| read(kind, text).weight_by_hand(n))),
                ("by hand", over(messages(), |&(kind, text), n| read_by_hand(kind, text).weight_by_hand(n))),
            ],
        },
        Contest {
            job: "`from_payload`, JSON, a struct variant".to_owned(),
            contestants: vec![
                ("ours", over(points(), |text, n| u64::from(read_fields(text)) + n)),
                ("by hand", over(points(), |text, n| u64::from(read_fields_by_hand(text)) + n)),
            ],
        },
    ]
}
