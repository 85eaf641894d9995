use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(wire: str, by_name, derive(Serialize))]
enum Light {
    Red,
}

fn main() {}
