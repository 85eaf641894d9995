use std::collections::BTreeMap;

use diesel::deserialize::FromSqlRow;
use diesel::expression::AsExpression;
use diesel::prelude::*;
use diesel::sql_types::SmallInt;
use dispatch_core::EnumMapping;
use serde::{Deserialize, Serialize};
use serde_json::json;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, EnumMapping)]
#[mapping(api: str, rename_all = "snake_case", derive(Serialize, Deserialize, JsonSchema, Rusqlite))]
#[mapping(
    hook: str, rename_all = "UPPERCASE", no_from,
    newtype(HookStatus, derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)),
    derive(Serialize, Deserialize, JsonSchema, ToSchema, ValueEnum),
)]
#[mapping(
    legacy: i16, by_discriminant,
    newtype(LegacyStatus, derive(Debug, PartialEq, AsExpression, FromSqlRow), #[diesel(sql_type = SmallInt)]),
    derive(Sqlx, Diesel, Rusqlite),
)]
enum Status {
    OnHold = 1,
    Paid,
}

#[test]
fn each_service_has_its_own_spelling_in_options_lists_and_keys() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Event {
        ours: Status,
        last: Option<HookStatus>,
        seen: Vec<HookStatus>,
        counts: BTreeMap<HookStatus, u8>,
    }

    let held = HookStatus(Status::OnHold);
    let counts = BTreeMap::from([(Status::Paid.into(), 2)]);
    let event = Event { ours: Status::OnHold, last: Some(held.clone()), seen: vec![held], counts };
    let text = json!({ "ours": "on_hold", "last": "ONHOLD", "seen": ["ONHOLD"], "counts": { "PAID": 2 } });
    assert_eq!(json!(event), text);
    assert_eq!(serde_json::from_value::<Event>(text).unwrap(), event);
}

#[test]
fn its_schema_and_its_flag_are_its_own() {
    let schema = schemars::schema_for!(HookStatus).to_value();
    assert_eq!((&schema["title"], &schema["enum"]), (&json!("HookStatus"), &json!(["ONHOLD", "PAID"])));
    assert_eq!(schemars::schema_for!(Status).to_value()["enum"], json!(["on_hold", "paid"]));
    assert_eq!(<HookStatus as utoipa::ToSchema>::name(), "HookStatus");

    let command = clap::Command::new("hook")
        .arg(clap::Arg::new("status").value_parser(clap::value_parser!(HookStatus)));
    assert_eq!(command.get_matches_from(["hook", "PAID"]).get_one("status"), Some(&HookStatus(Status::Paid)));
}

#[tokio::test]
async fn its_column_is_its_own() {
    let database = rusqlite::Connection::open_in_memory().unwrap();
    let both = (Status::Paid, LegacyStatus(Status::Paid));
    assert_eq!(database.query_row("SELECT ? || ?", both, |row| row.get(0)), Ok("paid2".to_owned()));

    let mut database = SqliteConnection::establish(":memory:").unwrap();
    let query = diesel::select(LegacyStatus(Status::Paid).into_sql::<SmallInt>());
    assert_eq!(query.get_result(&mut database), Ok(LegacyStatus(Status::Paid)));

    let mut database =
        <sqlx::SqliteConnection as sqlx::Connection>::connect("sqlite::memory:").await.unwrap();
    let read: LegacyStatus = sqlx::query_scalar("SELECT 1").fetch_one(&mut database).await.unwrap();
    assert_eq!(Status::from(read), Status::OnHold);
}
