use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
struct NotAnEnum;

#[derive(EnumMapping)]
#[mapping]
#[mapping(untyped)]
#[mapping(joined: str ignore_case)]
#[mapping(owned: String)]
#[mapping(twice: u8)]
#[mapping(twice: u16)]
#[mapping(trim)]
#[mapping("text", , al, crate = "quoted")]
enum Tables {
    #[mapping(untyped = 1)]
    A,
}

#[derive(EnumMapping)]
#[mapping(all, all)]
enum WithFields {
    A(u8),
}

fn main() {
    let _ = (Tables::A.to_untyped(), Tables::from_untyped(1), Tables::try_from_joined("a"));
    let _ = (Tables::ALL, Tables::try_from_owned("a"));
}
