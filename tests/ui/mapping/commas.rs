use dispatch_core::EnumMapping;

enum Theirs {
    Failure,
    Withdrawn,
    Granted,
}

#[derive(EnumMapping)]
#[mapping(wire: str, by_name, code: u8, reject = 8, 9, theirs: Theirs)]
enum Ours {
    #[mapping(wire = "paid", "captured", code = (1, 2), theirs = Failure, Withdrawn)]
    Paid,
    #[mapping(wire = ["a", "b"])]
    Failed,
}

#[derive(EnumMapping)]
#[mapping(theirs: Theirs)]
enum Listed {
    #[mapping(theirs = [Failure, Withdrawn])]
    Rejected,
    #[mapping(theirs = Granted)]
    Approved,
}

fn main() {}
