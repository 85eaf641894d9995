use dispatch_core::EnumMapping;

const PADDED: &str = " a";
const LONG: &str = match std::str::from_utf8(&[b'a'; 1025]) {
    Ok(text) => text,
    Err(_) => "",
};

#[derive(EnumMapping)]
#[mapping(wire: str, trim, code: u8, by_discriminant)]
enum Constants {
    #[mapping(wire = PADDED | LONG)]
    Wide = 1 << 8,
}

fn main() {}
