use dispatch_core::EnumMapping;

mod sdk {
    pub enum Outcome {
        Received,
        Refused(u8),
        Cancelled,
    }
}

#[derive(EnumMapping)]
#[mapping(sdk: Outcome)]
enum Status {
    #[mapping(sdk = Received)]
    Pending,
    #[mapping(sdk = Refused(_) | Cancelled)]
    Failed,
}

#[derive(EnumMapping)]
#[mapping(wire: str, to_only, by_name, error = Misspelt)]
enum NeverFails {
    A,
}

fn main() {}
