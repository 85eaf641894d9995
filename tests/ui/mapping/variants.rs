use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(wire: str, by_name)]
enum Entries {
    #[mapping(wrie = "a", other = 1)]
    Unknown,
    #[mapping(ignore_case, default, code: u8, skpi(wire), wire)]
    Misplaced,
    #[mapping(wire = "b", wire = "c", to(wire = "d", wire = "e"))]
    Twice,
    #[mapping(skip(wire, wire))]
    Skipped(#[mapping(defualt)] u8),
}

#[derive(EnumMapping)]
#[mapping(wire: str, by_name, code: u8, size: u8, to_only)]
enum Contradictions {
    #[mapping(wire = "a", skip(wire, code))]
    Skips,
    #[mapping(size = 1, to(size = 2, wire = _))]
    Twice,
    #[mapping(size = _)]
    Fallback,
}

#[derive(EnumMapping)]
#[mapping(code: u8, two_way)]
#[mapping(wire: str, derive(Display))]
enum Incomplete {
    #[mapping(wire = "a")]
    Silent,
    #[mapping(code = 1..=9, wire = _)]
    Wide,
}

fn main() {
    let _ = (Entries::Twice.to_wire(), Incomplete::Wide.to_code(), Incomplete::Wide.to_string());
}
