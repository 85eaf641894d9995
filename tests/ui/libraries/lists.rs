use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(wire: str, by_name, derive(AsReff, from_str, Clone, String, String, Display(short), AsRef<str>))]
enum Names {
    Red,
}

#[derive(EnumMapping)]
#[mapping(wire: str, by_name, derive(no_such_macro, std::fmt::Debug))]
enum Macros {
    Red,
}

#[derive(EnumMapping)]
#[mapping(a: str, by_name, no_from, newtype)]
#[mapping(b: str, by_name, no_from, newtype(derive(Debug)))]
#[mapping(c: str, by_name, no_from, newtype(C, Debug))]
#[mapping(d: str, by_name, no_from, newtype(pub D))]
enum Newtypes {
    Red,
}

fn main() {
    let _: &str = Names::Red.as_ref();
    let _ = C(Newtypes::Red);
}
