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
