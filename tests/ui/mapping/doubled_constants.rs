use dispatch_core::EnumMapping;

const PAID: &str = "PAID";
const LOW: i8 = -5;

#[derive(EnumMapping)]
#[mapping(wire: str, ignore_case, code: i8)]
enum Doubled {
    #[mapping(wire = "paid", code = -9..=-1)]
    First,
    #[mapping(wire = PAID | "other", code = LOW | 0)]
    Second,
}

#[derive(PartialEq)]
struct Code(u8);

impl Code {
    const OK: Self = Self(0);
    const FINE: Self = Self(0);
}

#[derive(EnumMapping)]
#[mapping(code: Code, reject = _)]
enum Aliased {
    #[mapping(code = OK)]
    First,
    #[mapping(code = FINE)]
    Second,
}

fn main() {}
