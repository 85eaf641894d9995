use dispatch_core::EnumMapping;

pub enum Event {
    Paid(u32),
}

#[derive(EnumMapping)]
#[mapping(wire: str, label: str, to_only)]
pub enum Marks {
    Misspelt(#[mapping(default(wir))] u8),
    Twice(#[mapping(default(wire, wire))] u8),
    Both(#[mapping(default, default(wire))] u8),
    Empty(#[mapping(default())] u8),
    Useless(#[mapping(default(label))] u8),
}

#[derive(EnumMapping)]
#[mapping(wire: str, by_name, http: u16, event: Event)]
pub enum Unfilled {
    Automatic(u8),
    #[mapping(wire = "paid")]
    Key { order: u32 },
    #[mapping(wire = _)]
    Unknown { name: String, #[mapping(default)] count: u8 },
    #[mapping(skip(wire), http = 500..600, event = Paid(_))]
    Patterns(u16),
}

#[derive(EnumMapping)]
#[mapping(event: &'a Event, by_name, two_way)]
pub enum Rebuilt<'a> {
    Paid(&'a u32),
}

fn main() {}
