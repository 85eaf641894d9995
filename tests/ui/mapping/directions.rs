use dispatch_core::EnumMapping;

struct Trouble;

#[derive(EnumMapping)]
#[mapping(a: str, from_only, two_way, derive(Display))]
#[mapping(b: u8, to_only, from_only)]
#[mapping(c: u16, const, error = Trouble)]
#[mapping(d: u32, error = "Trouble")]
#[mapping(e: u64, f: i8)]
enum Contradictions {
    #[mapping(a = "a", to(a = "b"), b = 1, from(b = Self::A), e = 1, from(e = Some(Self::A)?))]
    A,
    #[mapping(from(f = Self::B), from(f = Self::A), to(e = 1 +))]
    B,
}

#[derive(EnumMapping)]
#[mapping(option: Option<(u8, u8)>, two_way)]
enum Lossy {
    #[mapping(option = Some((first, _)))]
    First(u8),
    #[mapping(option = None)]
    Nothing,
}

#[derive(EnumMapping)]
#[mapping(wire: str, by_name, error = Trouble)]
enum NoConversion {
    A,
}

fn main() {}
