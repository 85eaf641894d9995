use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(a: str, ignorecase, rename_all = "snake-case", derive(Dispaly))]
#[mapping(b: str, bogus, rename_all = "train", derive(Clone))]
#[mapping(d: str, rename_all = "kebab")]
#[mapping(c: str, trim, trim, values = true, prefix, suffix = X, derive)]
enum Spelling {
    A,
}

#[derive(EnumMapping)]
#[mapping(code: u8, ignore_case, by_name)]
#[mapping(wire: str, by_discriminant, strip_prefix = "status_")]
#[mapping(flag: bool, reject = _, derive(Serialize, Display))]
#[mapping(label: str, to_only, two_way, trim)]
enum Fit {
    StatusA,
}

#[derive(EnumMapping)]
#[mapping(a: str, derive(FromStr))]
#[mapping(b: str, derive(FromStr))]
enum TwoDerives {}

#[derive(EnumMapping)]
#[mapping(wire: str, derive(FromStr))]
enum Borrowing<'a> {
    #[mapping(wire = _)]
    Other(&'a str),
}

fn main() {
    let _ = (Spelling::A.to_a(), Spelling::try_from_b("a"), Spelling::A.c_values(), Spelling::A.to_string());
}
