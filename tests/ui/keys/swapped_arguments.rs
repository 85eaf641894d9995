#![deny(deprecated)]

struct Bank;

#[dispatch_core::dispatch_enum(kind(Method), route(call))]
impl Bank {
    fn send(&self, from: u8, to: u8) -> [u8; 2] {
        [from, to]
    }
    fn refund(&self, to: u8, from: u8) -> [u8; 2] {
        [from, to]
    }
    fn audit(&self, _: u8, payee: u8) -> [u8; 2] {
        [0, payee]
    }
}

fn main() {}
