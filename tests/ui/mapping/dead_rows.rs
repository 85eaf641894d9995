#![deny(warnings)]
use dispatch_core::EnumMapping;

const LOW: u8 = 10;
const HIGH: u8 = 11;

#[derive(EnumMapping)]
#[mapping(literals: u8, narrowest_first, no_from, constants: u8, narrowest_first)]
#[mapping(payload: Option<u8>, reject = Some(0..=99))]
pub enum Level {
    #[mapping(literals = 10..=11, constants = 10..=11, payload = Some(LOW..=HIGH))]
    Dead,
    #[mapping(literals = 10 | 11, constants = LOW | HIGH, payload = _)]
    Alive,
}

fn main() {}
