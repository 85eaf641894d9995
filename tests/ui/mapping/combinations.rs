use dispatch_core::EnumMapping;

pub enum Status {
    Pending,
    Paid(u8),
}

#[derive(EnumMapping)]
#[mapping(a: Status, into_only, to_only, by_name)]
#[mapping(b: u8, into_only, by_discriminant, reject = 1, derive(Display))]
#[mapping(c: str, into_only, by_name, two_way, names(from = parse))]
#[mapping(d: u16, from_only, by_discriminant, otherwise = 0, names(to = number))]
#[mapping(e: u32, by_discriminant, map_err = |error| error.to_string())]
#[mapping(f: u64, by_discriminant, const, error = String, map_err = |error| error.to_string())]
#[mapping(g: i8, by_discriminant, error = String, map_err = "to_string")]
#[mapping(h: i16, by_discriminant, names(from = same, to = same))]
#[mapping(i: i32, by_discriminant, names(from = "quoted", into = moved))]
#[mapping(j: i64, by_discriminant, names(to = Pending), otherwise = _)]
#[mapping(long_name: usize, by_discriminant)]
#[mapping(long_nam, derive(Display))]
#[mapping(long_name, by_discriminant)]
pub enum Options {
    Pending,
}

#[derive(EnumMapping)]
#[mapping(status: Status, into_only, no_from, label: u8, to_only, otherwise = 0, wire: str, code: u16)]
pub enum Rows {
    #[mapping(status = Pending | Paid(1))]
    Two,
    #[mapping(status = Paid(_0.try_into()?), label = _0.checked_abs()? as u8)]
    Tried(i64),
    #[mapping(status = Pending)]
    #[mapping(status = Paid(1))]
    Twice,
    #[mapping(status = _, from(status = Self::Two))]
    Incoming,
    #[mapping(wire = "a")]
    #[mapping(wire = "b")]
    #[mapping(from(wire = Self::Two))]
    Unclear,
    #[mapping(hide(code))]
    Hidden,
}

#[derive(EnumMapping)]
#[mapping(code: u8, by_discriminant, otherwise = 9, label: str, to_only, by_name, error = String, map_err = |_| 1)]
pub enum Unused {
    Only,
}

#[derive(EnumMapping)]
#[mapping(code: u8)]
pub enum Lossy {
    #[mapping(code = 1, from(code = Self::Level(10)))]
    #[mapping(code = 2, from(code = Self::Level(20)))]
    Level(u8),
}

fn main() {}
