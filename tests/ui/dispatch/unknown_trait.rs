use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Shape {}

trait Plain {}

#[dispatch_enum(Shpae)]
enum Misspelt {
    A(u8),
}

#[dispatch_enum(Plain)]
enum Unannotated {
    A(u8),
}

fn main() {
    let _ = (Misspelt::A(1), Unannotated::A(1));
}
