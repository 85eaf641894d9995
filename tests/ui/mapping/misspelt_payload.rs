use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(nested: Option<Option<u8>>)]
enum Ours {
    #[mapping(nested = Some(Nome) | None)]
    Empty,
}

fn main() {}
