// Warnings, which only this makes errors of.
#![deny(deprecated)]
use dispatch_core::EnumMapping;

enum Event {
    Code(u16),
    Pair(u8, u8),
}

#[derive(EnumMapping)]
#[mapping(event: Event, reject = Code(290..=310), pair: (bool, u8), ratio: f32, reject = _)]
enum Overlapping {
    #[mapping(event = Code(200..=299), pair = (true, _), ratio = 0.0..1.0)]
    First,
    #[mapping(event = Code(305) | _, pair = (_, 0) | _, ratio = 0.5)]
    Second,
}

#[derive(EnumMapping)]
#[mapping(all, wire: str, code: u8)]
enum Forgotten {
    ALL,
}

#[derive(EnumMapping)]
#[mapping(label: str, to_only, event: Event, by_name, reject = _)]
enum Fields {
    #[mapping(label = "failed: {reason}", skip(event))]
    Failed { reason: String },
    #[mapping(label = "{0:?}")]
    Pair(#[mapping(default)] bool, u8),
}

const LOW: u16 = 1;
type Lent<'a> = &'a str;

#[derive(EnumMapping)]
#[mapping(event: Event, reject = Code(LOW..=9), option: Option<u8>, two_way, wire: str)]
enum Lossy<'a> {
    #[mapping(event = Code(5), option = None | _)]
    Captured(#[mapping(default)] Option<u8>),
    #[mapping(event = _, option = Some(1), wire = "other" | _)]
    Aliased(#[mapping(default)] Lent<'a>),
}

#[allow(deprecated)]
#[derive(EnumMapping)]
#[mapping(wire: str)]
enum Silenced {
    A,
}

fn main() {}
