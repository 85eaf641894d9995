//! The options that change a table's functions leave its libraries working.

use clap::Parser;
use dispatch_core::EnumMapping;
use rusqlite::Connection;
use serde_json::{json, to_value};
use utoipa::PartialSchema;

use crate::stored::assert_fails;

#[derive(Debug, Clone, PartialEq, EnumMapping)]
#[mapping(wire: str, rename_all = "lowercase", otherwise = "unknown", names(from = parse, to = as_str))]
#[mapping(wire, error = String, map_err = |error| format!("no: {error}"))]
#[cfg_attr(test, mapping(wire, derive(ValueEnum, JsonSchema, ToSchema, Rusqlite, Sqlx, Diesel, Postgres)))]
#[cfg_attr(not(test), mapping(wire, derive(absent::library)))]
enum Status {
    Paid,
    #[mapping(skip(wire))]
    Draft,
    #[mapping(hide(wire))]
    Legacy,
}

#[test]
fn on_a_command_line() {
    #[derive(Debug, Parser)]
    struct Arguments {
        status: Status,
    }

    assert_eq!(Arguments::parse_from(["pay", "paid"]).status, Status::Paid);
    assert_fails(Arguments::try_parse_from(["pay", "unknown"]), "[possible values: paid]");
}

#[test]
fn in_a_schema() {
    assert_eq!(to_value(Status::schema()).unwrap()["enum"], json!(["paid", "unknown", "legacy"]));
    assert_eq!(schemars::schema_for!(Status).to_value()["enum"], json!(["paid", "legacy"]));
}

#[test]
fn in_a_database() {
    let database = Connection::open_in_memory().unwrap();
    let echo = |status: Status| database.query_row("SELECT ?", [status], |row| row.get::<_, Status>(0));
    assert_eq!(echo(Status::Legacy), Ok(Status::Legacy));
    assert_fails(echo(Status::Draft), r#"unknown value "unknown" for `Status`"#);
    assert!(Status::parse(Status::Draft.as_str()).unwrap_err().starts_with("no: "));
}
