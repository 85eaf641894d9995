//! Where a string table differs from serde's derive, as `docs/migrating.md` lists it. What a table writes must not change.

use dispatch_core::EnumMapping;
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum Derived {
    Paid,
}

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(wire: str, by_name, derive(Serialize, Deserialize))]
enum Mapped {
    Paid,
    #[mapping(wire = _)]
    Other(String),
}

#[test]
fn postcard_data_of_the_derive_reads_as_an_empty_fallback() {
    let stored = postcard::to_allocvec(&Derived::Paid).unwrap();
    assert_eq!(postcard::from_bytes(&stored), Ok(Mapped::Other(String::new())));
}

#[test]
fn a_table_is_no_map_to_flatten_or_to_tag() {
    #[derive(Serialize, Deserialize)]
    struct Flat<T> {
        #[serde(flatten)]
        status: T,
    }
    #[derive(Serialize, Deserialize)]
    #[serde(tag = "type")]
    enum Tagged<T> {
        Set(T),
    }
    let flat = serde_json::to_string(&Flat { status: Derived::Paid }).unwrap();
    let tagged = serde_json::to_string(&Tagged::Set(Derived::Paid)).unwrap();
    assert_eq!([&flat, &tagged], [r#"{"Paid":null}"#, r#"{"type":"Set","Paid":null}"#]);

    assert!(serde_json::to_string(&Flat { status: Mapped::Paid }).is_err());
    assert!(serde_json::to_string(&Tagged::Set(Mapped::Paid)).is_err());
    assert!(serde_json::from_str::<Flat<Mapped>>(&flat).is_err());
    assert!(serde_json::from_str::<Tagged<Mapped>>(&tagged).is_err());
    assert!(serde_json::from_str::<Mapped>(&flat).is_err());
}
