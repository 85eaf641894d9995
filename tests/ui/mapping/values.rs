use dispatch_core::EnumMapping;

type Byte = u8;

#[derive(EnumMapping)]
#[mapping(a: str, integer, narrowest_first, words = "serde")]
#[mapping(b: str, rename_all = "Train-Case", words = "serde")]
#[mapping(c: str, rename_all = "snake_case", words = "heck")]
#[mapping(d: Byte, by_discriminant)]
#[mapping(e: u16, narrowest_first)]
enum Options {
    #[mapping(e = 1..=5)]
    A,
    #[mapping(e = 3..=9)]
    B,
}

const LOW: u16 = 3;

#[derive(EnumMapping)]
#[mapping(byte: Byte, integer, shifted: u32, nested: u16, narrowest_first)]
enum Computed {
    #[mapping(byte = 300, shifted = 1 << 4, nested = 1..=5)]
    A,
    #[mapping(shifted = 16, nested = LOW..=9)]
    B,
}

#[derive(EnumMapping)]
#[mapping(byte: Byte, integer, narrowest_first, reject = 250.., gated: u16)]
enum OpenEnded {
    #[mapping(byte = 250..=255, gated = #[cfg(any())] 1..5)]
    A,
}

fn main() {}
