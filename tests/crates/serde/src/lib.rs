//! `derive(Serialize, Deserialize)` on a table.
#![cfg(test)]
#![deny(warnings)]

mod words;

use std::collections::BTreeMap;

use dispatch_core::EnumMapping;
use serde::Deserialize;
use serde::de::IntoDeserializer;
use serde::de::value::{BorrowedBytesDeserializer, BytesDeserializer, Error};

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(wire: str, rename_all = "lowercase", derive(Serialize, Deserialize))]
enum Word {
    Yes,
    #[mapping(skip(wire))]
    Secret,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, EnumMapping)]
#[mapping(code: i16, derive(Serialize, Deserialize))]
enum Code {
    #[mapping(code = 7)]
    Seven,
    #[mapping(code = -1)]
    Minus,
}

fn read<'de, T: Deserialize<'de>>(value: impl IntoDeserializer<'de, Error>) -> Result<T, Error> {
    T::deserialize(value.into_deserializer())
}

#[test]
fn every_form_of_string_is_read() {
    assert_eq!(serde_json::from_str::<Word>(r#""yes""#).unwrap(), Word::Yes);
    assert_eq!(serde_json::from_str::<Word>(r#""\u0079es""#).unwrap(), Word::Yes);
    assert_eq!(serde_json::from_reader::<_, Word>(&b"\"yes\""[..]).unwrap(), Word::Yes);
    assert_eq!(read(String::from("yes")), Ok(Word::Yes));
    assert_eq!(read(BytesDeserializer::new(b"yes")), Ok(Word::Yes));
    assert_eq!(read(BorrowedBytesDeserializer::new(b"yes")), Ok(Word::Yes));
}

#[test]
fn every_width_of_integer_is_read() {
    let unsigned = [read(7_u8), read(7_u16), read(7_u32), read(7_u64), read(7_u128)];
    assert_eq!(unsigned, [const { Ok(Code::Seven) }; 5]);
    let signed = [read(-1_i8), read(-1_i16), read(-1_i32), read(-1_i64), read(-1_i128)];
    assert_eq!(signed, [const { Ok(Code::Minus) }; 5]);
}

#[test]
fn an_unknown_value_gives_our_message() {
    assert_eq!(
        read::<Word>("no").unwrap_err().to_string(),
        Word::try_from_wire("no").unwrap_err().to_string()
    );
    let too_wide = read::<Code>(65_543_u32).unwrap_err().to_string();
    assert_eq!(too_wide, "unknown value 65543 for `Code` in table `code`; accepted: 7, -1");
    assert!(read::<Word>(1_u8).unwrap_err().to_string().ends_with(r#"expected a string for `Word` ("yes")"#));
    assert!(read::<Word>(BytesDeserializer::new(b"yes\xff")).unwrap_err().to_string().contains("not UTF-8"));
}

#[test]
fn values_are_written_and_a_missing_one_is_an_error() {
    let map = BTreeMap::from([(Code::Minus, Word::Yes)]);
    assert_eq!(serde_json::to_string(&map).unwrap(), r#"{"-1":"yes"}"#);
    assert_eq!(serde_json::from_str::<BTreeMap<Code, Word>>(r#"{"-1":"yes"}"#).unwrap(), map);
    assert_eq!(
        serde_json::to_string(&Word::Secret).unwrap_err().to_string(),
        "`Word::Secret` has no value in table `wire`"
    );
}

#[test]
fn a_capture_survives_a_round_trip() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, derive(Serialize, Deserialize))]
    enum Open<T: for<'a> From<&'a str> + AsRef<str>> {
        #[mapping(wire = _)]
        Other(T),
    }
    let open: Open<String> = serde_json::from_str(r#""a\"b""#).unwrap();
    assert_eq!(serde_json::to_string(&open).unwrap(), r#""a\"b""#);
}

#[test]
fn an_empty_enum_reads_nothing() {
    #[derive(Debug, EnumMapping)]
    #[mapping(wire: str, derive(Serialize, Deserialize))]
    enum Empty {}
    assert!(read::<Empty>("").unwrap_err().to_string().ends_with("accepted: nothing"));
}
