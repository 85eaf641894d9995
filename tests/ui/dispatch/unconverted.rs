use std::rc::Rc;

use dispatch_core::dispatch_enum;

#[dispatch_enum(with(Error = u64), enum AnyLog { Byte(u8) })]
trait Log {
    type Error;
    fn last(&self) -> Option<Rc<Self::Error>> {
        None
    }
}

impl Log for u8 {
    type Error = u8;
}

#[dispatch_enum(with(Error = u8), enum AnyJob { Byte(u8) })]
trait Job {
    type Error;
    fn run(&self) -> Result<(), Self::Error> {
        Ok(())
    }
}

impl Job for u8 {
    type Error = u64;
}

#[dispatch_enum(with(Level = u64), enum AnySink { Byte(u8) })]
trait Sink {
    type Level;
    fn put(&self, _: Self::Level) {}
}

impl Sink for u8 {
    type Level = u8;
}

#[dispatch_enum(enum NoPrimary { Byte(u8) })]
trait Width {
    const BITS: u32;
}

impl Width for u8 {
    const BITS: u32 = 8;
}

const BITS: u32 = <NoPrimary as Width>::BITS;

fn main() {}
