use dispatch_core::EnumMapping;

enum Theirs {
    Granted,
    Failure,
    Withdrawn,
}

#[derive(EnumMapping)]
#[mapping(theirs: Theirs)]
#[mapping(io: std::io::ErrorKind)]
#[mapping(wire: str, ignorecase)]
enum Ours {
    #[mapping(theirs = Granted, io = NotFound)]
    Approved,
}

fn main() {}
