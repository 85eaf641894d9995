#![deny(warnings)]
use dispatch_core::EnumMapping;

pub enum Event {
    Paid(u32),
    Failed(String),
    Small(u8),
    Large(u8, u8),
    TimedOut,
}

pub enum Payment {
    Paid(u32),
}

#[derive(EnumMapping)]
#[mapping(payment: Payment, by_name, name: str, by_name)]
pub enum DefaultForAnotherTable {
    Paid(#[mapping(default)] u32),
}

#[derive(EnumMapping)]
#[mapping(event: Event, two_way, reject = _)]
pub enum Bound {
    #[mapping(event = Failed(reason) | TimedOut)]
    Failed(#[mapping(default)] String),
    #[mapping(event = Small(first) | Large(first, second))]
    Sized(u8, #[mapping(default)] u8),
}

#[derive(EnumMapping)]
#[mapping(http: u16, wire: str)]
pub enum Scalars {
    #[mapping(http = 429 | code @ 500..600)]
    Retry(#[mapping(default)] u16),
    #[mapping(wire = _)]
    Unknown {
        #[mapping(default)]
        name: String,
        #[mapping(default)]
        count: u8,
    },
}

#[derive(EnumMapping)]
#[mapping(event: Event, otherwise = TimedOut)]
pub enum ReplacedByOtherwise {
    #[mapping(event = Failed(reason))]
    Failed(String),
    #[mapping(event = _)]
    Other(Event),
    Ours(u8),
}

fn main() {}
