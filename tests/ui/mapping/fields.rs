use dispatch_core::EnumMapping;

enum Event {
    Failed { reason: String, code: u8 },
    Pair(u8, u8),
    Single(u8),
    Whole(u8),
}

#[derive(EnumMapping)]
#[mapping(event: Event, wire: str, by_name)]
enum Fields {
    #[mapping(event = Failed { reason, .. }, skip(wire))]
    Misnamed { reasons: String },
    #[mapping(event = Pair(a, b), skip(wire))]
    TooFew(u8),
    #[mapping(event = Single(a))]
    TooMany(u8, u16),
    #[mapping(event = whole @ Whole(part), skip(wire))]
    Both(Event, u8),
}

#[derive(EnumMapping)]
#[mapping(code: u8, const)]
enum Constant {
    #[mapping(code = 1)]
    Defaulted(#[mapping(default)] u8),
}

fn main() {}
