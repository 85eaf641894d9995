//! `words = "serde"` against serde's own derive.
#![allow(non_camel_case_types, clippy::upper_case_acronyms)]

macro_rules! compare {
    ($test:ident, $style:tt, $($name:ident),*) => {
        #[test]
        fn $test() {
            #[derive(serde::Serialize, dispatch_core::EnumMapping)]
            #[serde(rename_all = $style)]
            #[mapping(all, wire: str, rename_all = $style, words = "serde")]
            enum Names { $($name),* }
            for name in Names::ALL {
                assert_eq!(serde_json::to_value(&name).unwrap(), name.to_wire());
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/names.rs"));

/// The rows of "From serde's derive" in `docs/migrating.md`.
#[test]
fn a_table_reads_and_writes_what_serdes_attributes_did() {
    #[derive(Debug, serde::Serialize, serde::Deserialize)]
    #[serde(rename_all = "snake_case")]
    enum Before {
        UserID,
        #[serde(alias = "e_mail")]
        Email,
        #[serde(rename(serialize = "a", deserialize = "b"))]
        Split,
        #[serde(other)]
        Unknown,
    }
    #[derive(Debug, dispatch_core::EnumMapping)]
    #[mapping(wire: str, rename_all = "snake_case", words = "serde", derive(Serialize, Deserialize))]
    enum After {
        UserID,
        #[mapping(wire = "email" | "e_mail")]
        Email,
        #[mapping(wire = "b", to(wire = "a"))]
        Split,
        #[mapping(wire = "unknown" | _)]
        Unknown,
    }
    for text in ["user_i_d", "user_id", "email", "e_mail", "a", "b"] {
        let before: Before = serde_json::from_value(text.into()).unwrap();
        let after: After = serde_json::from_value(text.into()).unwrap();
        assert_eq!(format!("{before:?}"), format!("{after:?}"));
        assert_eq!(serde_json::to_value(before).unwrap(), serde_json::to_value(after).unwrap());
    }
}
