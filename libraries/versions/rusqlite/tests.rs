//! Only writing differs in rusqlite 0.44.

use dispatch_core::{EnumMapping, MissingValue};
use rusqlite::types::{FromSql, Value};
use rusqlite::{Connection, Error, Result, ToSql};

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(db: str, rename_all = "snake_case", derive(Rusqlite(version = "0.44")))]
enum Status<T> {
    OnHold,
    #[mapping(skip(db))]
    Draft(T),
    #[mapping(db = _)]
    Other(String),
}

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(db: u64, newtype(Stored, derive(Debug, PartialEq)), derive(Rusqlite(version = "0.44")))]
enum Serial {
    #[mapping(db = 0)]
    None,
    #[mapping(db = _)]
    Some(u64),
}

fn echo<T: FromSql>(value: impl ToSql) -> Result<T> {
    Connection::open_in_memory()?.query_row("SELECT ?", [value], |row| row.get(0))
}

fn refusal(value: impl ToSql) -> Box<dyn std::error::Error + Send + Sync> {
    match echo::<Value>(value) {
        Err(Error::ToSqlConversionFailure(cause)) => cause,
        other => panic!("{other:?}"),
    }
}

#[test]
fn stores_the_tables_values_and_reads_them_back() {
    assert_eq!(echo(Status::<()>::OnHold), Ok(Value::Text("on_hold".into())));
    assert_eq!(echo("on_hold"), Ok(Status::<()>::OnHold));
    assert_eq!(echo(Status::<()>::Other("lost".into())), Ok(Status::<()>::Other("lost".into())));
    assert_eq!(echo(Stored(Serial::Some(7))), Ok(Value::Integer(7)));
    assert_eq!(echo(0), Ok(Stored(Serial::None)));
    assert_eq!(echo(None::<Stored>), Ok(None::<Stored>));
    assert!(echo::<Stored>(-1).unwrap_err().to_string().contains("unknown value -1"));
}

#[test]
fn what_cannot_be_stored_is_an_error() {
    assert_eq!(refusal(Status::Draft(())).downcast_ref::<MissingValue>().unwrap().value(), "Draft");
    assert!(refusal(Stored(Serial::Some(u64::MAX))).to_string().contains("does not fit"));
    assert!(refusal(Stored(Serial::Some(0))).to_string().contains("as another variant"));
    assert!(refusal(Status::<()>::Other("on_hold".into())).to_string().contains("as another variant"));
}
