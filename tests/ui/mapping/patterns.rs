use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(wire: str, trim, code: u8, option: Option<u8>)]
enum Patterns {
    #[mapping(wire = 1, code = "a", option = Some(1 + 1))]
    Types,
    #[mapping(wire = " a", code = 256 | 1u16 | 9..=1, option = None |)]
    Values,
}

#[derive(EnumMapping)]
#[mapping(code: u32, values, option: Option<u8>, values, reject = Some(inner))]
enum Endless {
    #[mapping(code = 1.., option = Some(1..=5))]
    Many,
}

#[derive(EnumMapping)]
#[mapping(wire: str, strip_prefix = "On", option: Option<u8>, prefix = "a-", code: u8, by_discriminant)]
enum Names {
    On = 300,
}

fn main() {}
