use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(code: u8, by_discriminant, derive(AsRef, String, ValueEnum))]
#[mapping(wide: u128, by_discriminant, derive(JsonSchema, Rusqlite))]
#[mapping(order: std::cmp::Ordering, reject = _, derive(Diesel))]
enum Types {
    #[mapping(order = Less)]
    Red,
}

#[derive(EnumMapping)]
#[mapping(label: str, by_name, to_only, derive(ValueEnum))]
#[mapping(old: str, by_name, from_only, derive(AsRef))]
enum Directions {
    Red,
}

#[derive(EnumMapping)]
#[mapping(wire: str, derive(AsRef))]
enum Incomplete {
    Red,
}

#[derive(EnumMapping)]
#[mapping(wire: str, derive(String, ValueEnum))]
enum Borrowing<'a> {
    #[mapping(wire = _)]
    Other(&'a str),
}

#[derive(EnumMapping)]
#[mapping(api: str, by_name, derive(String))]
#[mapping(hook: str, by_name, no_from, derive(String))]
enum Twice {
    Red,
}

fn main() {}
