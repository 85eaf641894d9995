// Only this makes an error of the warning.
#![deny(deprecated)]
use dispatch_core::{EnumMapping, dispatch_enum};

#[dispatch_enum(std::fmt::Display)]
#[derive(Clone, Copy, EnumMapping)]
#[mapping(name: str, rename_all = "lowercase")]
enum Forgotten {
    #[dispatch(handler = "up")]
    Up,
    Down,
}

#[dispatch_enum(std::fmt::Display, kind(Kind))]
#[derive(EnumMapping)]
#[mapping(name: str, rename_all = "lowercase")]
enum Moved {
    #[dispatch(handler = "up")]
    Up,
}

#[dispatch_enum(kind(QuietKind))]
#[derive(EnumMapping)]
#[mapping(name: str, rename_all = "lowercase")]
#[allow(deprecated)]
enum Quiet {
    Byte(u8),
}

fn main() {
    Forgotten::Down.to_name();
}
