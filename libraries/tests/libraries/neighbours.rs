//! What other crates do well, on the same enums as our macros.

use std::error::Error;
use std::num::ParseIntError;
use std::str::ParseBoolError;

use dispatch_core::{EnumMapping, dispatch_enum};
use enum_map::{Enum, EnumMap};

#[dispatch_enum]
trait Retry {
    fn is_worth_retrying(&self) -> bool;
}

impl Retry for ParseIntError {
    fn is_worth_retrying(&self) -> bool {
        true
    }
}

impl Retry for ParseBoolError {
    fn is_worth_retrying(&self) -> bool {
        false
    }
}

#[dispatch_enum(Retry, kind(FailureKind, derive(Enum, strum::EnumIs)), no_from)]
#[derive(Debug, thiserror::Error, derive_more::IsVariant)]
enum Failure {
    #[error("not a number")]
    Number(#[from] ParseIntError),
    #[error("not a switch")]
    Switch(#[from] ParseBoolError),
}

fn read(number: &str, switch: &str) -> Result<(u8, bool), Failure> {
    Ok((number.parse()?, switch.parse()?))
}

#[test]
fn thiserror_converts_and_we_dispatch() {
    let failure = read("1", "maybe").unwrap_err();
    assert_eq!(failure.to_string(), "not a switch");
    assert!(failure.source().unwrap().is::<ParseBoolError>());
    assert!(!failure.is_worth_retrying());
    assert!(read("x", "true").unwrap_err().is_worth_retrying());
}

#[test]
fn derive_more_and_strum_add_their_predicates() {
    #[derive(EnumMapping, strum::EnumIs)]
    #[mapping(wire: str, rename_all = "lowercase")]
    enum Light {
        Red,
        Green,
    }

    let failure = read("x", "true").unwrap_err();
    assert!(failure.is_number() && !failure.is_switch());
    assert!(failure.kind().is_number());
    assert!(Light::try_from_wire("red").unwrap().is_red());
}

#[test]
fn enum_map_counts_by_kind() {
    let mut counts = EnumMap::<FailureKind, u32>::default();
    for (number, switch) in [("x", "true"), ("1", "maybe"), ("", "")] {
        counts[read(number, switch).unwrap_err().kind()] += 1;
    }
    assert_eq!(counts.into_array(), [2, 1]);
}
