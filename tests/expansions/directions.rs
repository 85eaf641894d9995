use dispatch_core::{EnumMapping, UnknownValue};

pub enum Event {
    Paid { cents: u32 },
    Code(u16),
}

pub struct Refused;

impl<V> From<UnknownValue<V>> for Refused {
    fn from(_: UnknownValue<V>) -> Self {
        Self
    }
}

#[derive(EnumMapping)]
#[mapping(event: Event, by_name, two_way)]
#[mapping(http: u16, from_only, narrowest_first, error = Refused)]
pub enum Outcome {
    #[mapping(http = 402, from(http = Paid { cents: 0 }))]
    Paid { cents: u32 },
    #[mapping(http = code @ 400..500)]
    Code(u16),
}
