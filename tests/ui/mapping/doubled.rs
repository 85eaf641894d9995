use dispatch_core::EnumMapping;

enum Theirs {
    Failure,
    Done,
}

#[derive(EnumMapping)]
#[mapping(wire: str, rename_all = "snake_case")]
enum Renamed {
    HTTPError,
    HttpError,
}

#[derive(EnumMapping)]
#[mapping(wire: str, ignore_case, code: i8, theirs: Theirs, reject = Done)]
enum Doubled {
    #[mapping(wire = "a" | _, code = 1..=10, theirs = Failure)]
    First,
    #[mapping(wire = "A" | _, code = 5, theirs = Theirs::Failure | Done)]
    Second,
}

#[derive(EnumMapping)]
#[mapping(letter: char, alias: std::ffi::c_int, reject = _)]
enum Overlapping {
    #[mapping(letter = 'a'..='m', alias = 5)]
    First,
    #[mapping(letter = 'h'..='z' | _, alias = 1..=10)]
    Second,
}

fn main() {}
