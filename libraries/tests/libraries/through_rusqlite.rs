use dispatch_core::{EnumMapping, Excerpt, UnknownValue};
use rusqlite::types::{FromSql, Value};
use rusqlite::{Connection, Error, Result, ToSql};

use crate::stored::*;

fn select<T: FromSql>(expression: &str) -> Result<T> {
    Connection::open_in_memory()?.query_row(&format!("SELECT {expression}"), [], |row| row.get(0))
}

fn through_a_column<T: FromSql>(value: impl ToSql) -> Result<T> {
    let database = Connection::open_in_memory()?;
    database.execute("CREATE TABLE t (value)", [])?;
    database.execute("INSERT INTO t VALUES (?)", [value])?;
    database.query_row("SELECT value FROM t", [], |row| row.get(0))
}

#[test]
fn stores_the_tables_values_and_reads_them_back() {
    assert_eq!(through_a_column(Status::Paid), Ok(Value::Text("paid".into())));
    assert_eq!(through_a_column(Level::High), Ok(Value::Integer(200)));
    assert_eq!(through_a_column(Status::Pending), Ok(Status::Pending));
    assert_eq!(through_a_column(Level::High), Ok(Level::High));
    assert_eq!(through_a_column(Plan::Other("gold".into())), Ok(Plan::Other("gold".into())));
    assert_eq!(select("'captured'"), Ok(Status::Paid));
    assert_eq!(select("'free    '"), Ok(Plan::Free));
}

#[test]
fn an_unknown_value_is_named() {
    assert_fails(select::<Status>("'lost'"), UNKNOWN_STATUS);
    for stored in [7, -1, 257, 65_537, i64::MAX] {
        assert_fails(select::<Level>(&stored.to_string()), &unknown_level(stored));
    }
    let Err(Error::FromSqlConversionFailure(0, _, cause)) = select::<Status>("'lost'") else { panic!() };
    assert_eq!(*cause.downcast_ref::<UnknownValue<Excerpt>>().unwrap().value(), "lost");
}

#[test]
fn null_needs_an_option() {
    assert_eq!(through_a_column(None::<Level>), Ok(None::<Level>));
    assert_fails(select::<Level>("NULL"), "Invalid column type Null");
    assert_fails(select::<Plan>("NULL"), "Invalid column type Null");
}

#[test]
fn a_value_of_another_type_is_refused() {
    assert_fails(select::<Level>("'high'"), "Invalid column type Text");
    assert_fails(select::<Level>("1.5"), "Invalid column type Real");
    assert_fails(select::<Plan>("CAST(x'66ff' AS TEXT)"), "invalid utf-8");
}

#[test]
fn what_cannot_be_stored_is_an_error() {
    assert_fails(through_a_column::<Value>(Status::Draft), DRAFT_HAS_NO_VALUE);
    assert_fails(
        through_a_column::<Value>(Serial::Any(u64::MAX)),
        "value 18446744073709551615 of `Serial` in table `db` does not fit a column of `i64`",
    );
    assert_fails(select::<Serial>("-1"), "unknown value -1 for `Serial`");
}

#[test]
fn works_with_the_other_options() {
    assert_eq!(through_a_column(Slot::<u8, 1>::Empty), Ok(Slot::<u8, 1>::Empty));
    assert_fails(select::<Slot<u8, 1>>("'lost'"), UNKNOWN_SLOT);
    assert_fails(through_a_column::<Value>(Slot::Full([1])), FULL_HAS_NO_VALUE);
    assert_eq!(select("16"), Ok(Column::Wide));
    assert_eq!(through_a_column(Fee::Each { items: 2 }), Ok(60));
}

#[test]
fn a_captured_value_does_not_become_another_variant() {
    assert_fails(
        through_a_column::<Value>(Refund::from("in_full")),
        "captured value \"in_full\" of `Refund` is not stored, because table `db` would read it back as another variant",
    );
    assert_fails(through_a_column::<Value>(Plan::Other("\tfree".into())), MISTAKEN);
    assert_eq!(through_a_column(Refund::from("lost ")), Ok(Refund::Other("lost ".into())));
}

#[test]
fn an_expression_may_mean_another_variant_unless_it_sends_what_came_in() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(api: i32)]
    #[mapping(db: i64, derive(Rusqlite(version = "0.43")))]
    enum Code {
        #[mapping(api = 10, db = 1)]
        Paid,
        #[mapping(api = 11, to(db = 1))]
        Settled,
        #[mapping(to(db = i64::from(*_0)))]
        Flag(bool),
        #[mapping(api = _, to(db = i64::from(*_0)))]
        Other(i32),
    }

    assert_eq!(through_a_column(Code::Settled), Ok(Code::Paid));
    assert_eq!(through_a_column(Code::Flag(true)), Ok(Code::Paid));
    assert_fails(through_a_column::<Value>(Code::from(1)), MISTAKEN);
    assert_eq!(through_a_column(Code::from(2)), Ok(2));
}
