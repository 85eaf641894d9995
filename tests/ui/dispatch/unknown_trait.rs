use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Shape {}

#[dispatch_enum(Shpae)]
enum Misspelt {
    A(u8),
}

#[dispatch_enum(Debug)]
enum Derive {
    A(u8),
}

fn main() {
    let _ = (Misspelt::A(1), Derive::A(1));
}
