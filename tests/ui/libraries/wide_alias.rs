use dispatch_core::EnumMapping;

type Wide = u128;

macro_rules! describe {
    ($($tokens:tt)*) => {};
}

#[derive(EnumMapping)]
#[mapping(id: Wide, integer, derive(describe))]
enum Tenant {
    #[mapping(id = 1 << 70)]
    First,
}

fn main() {}
