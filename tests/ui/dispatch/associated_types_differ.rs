use dispatch_core::dispatch_enum;

#[dispatch_enum(std::iter::Iterator)]
enum Used {
    Bytes(std::ops::Range<u8>),
    Words(std::ops::Range<u16>),
}

#[dispatch_enum(enum Unused { Byte(u8), Word(u16) })]
trait Keyed {
    type Key;
}

impl Keyed for u8 {
    type Key = u8;
}

impl Keyed for u16 {
    type Key = u16;
}

fn main() {}
