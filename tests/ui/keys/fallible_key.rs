use dispatch_core::{Subset, dispatch_enum};

#[dispatch_enum(kind(Kind), set(Set), #[mapping(name: str, by_name)] enum Any { Byte(u8) })]
trait Shape {
    fn area(&self) {}
}

impl Shape for u8 {}

#[dispatch_enum(Shape)]
enum Kindless {
    Byte(u8),
}

fn main() {
    Set { byte: 1 }.area("Byte");
    let _ = Subset::<Any>::new().get("Byte");
}

fn count(_: &Subset<Kindless>) {}
