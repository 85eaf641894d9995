use dispatch_core::EnumMapping;

enum Theirs {
    Fail,
    Done(Option<u8>),
}

const KNOWN: u8 = 1;

#[derive(EnumMapping)]
#[mapping(theirs: Theirs, code: u8, wire: str)]
enum Ours {
    #[mapping(theirs = Faill, code = KNOWM, wire = NO_SUCH_KEY)]
    Failed,
    #[mapping(theirs = Done(_), code = KNOWN)]
    Done,
}

fn main() {}
