use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{Array, BigInt, Integer, Nullable, SmallInt, Text};
use diesel::{insert_into, sql_query};

use crate::server;
use crate::stored::{Column, *};

table! {
    orders (id) {
        id -> Integer,
        status -> Text,
        plan -> Nullable<Text>,
        level -> SmallInt,
        wide -> Nullable<BigInt>,
    }
}

#[derive(Debug, PartialEq, Queryable, Insertable)]
struct Order {
    id: i32,
    status: Status,
    plan: Option<Plan>,
    level: Level,
    wide: Option<Level>,
}

/// What an SQL expression gives, read as a Rust type.
macro_rules! read {
    ($database:ident, $sql:ty => $ty:ty, $expression:expr) => {
        diesel::select(sql::<$sql>(&$expression.to_string())).get_result::<$ty>(&mut $database)
    };
}

/// What a bound value gives, read as a Rust type.
macro_rules! echo {
    ($database:ident, $sql:ty => $ty:ty, $value:expr) => {
        diesel::select($value.into_sql::<$sql>()).get_result::<$ty>(&mut $database)
    };
}

fn sqlite() -> Option<SqliteConnection> {
    Some(SqliteConnection::establish(":memory:").unwrap())
}

pub fn mysql() -> Option<MysqlConnection> {
    Some(MysqlConnection::establish(&server::mysql_url()?).unwrap())
}

pub fn postgres() -> Option<PgConnection> {
    Some(PgConnection::establish(&server::postgres_url()?).unwrap())
}

macro_rules! on_each_database {
    ($($connect:ident),*) => {$(mod $connect {
        use super::*;

        #[test]
        fn stores_the_tables_values_and_reads_them_back() {
            let Some(mut db) = $connect() else { return };
            let columns = "id INTEGER, status TEXT, plan TEXT, level SMALLINT, wide BIGINT";
            sql_query(format!("CREATE TEMPORARY TABLE orders ({columns})")).execute(&mut db).unwrap();
            let plan = Some(Plan::Other("gold".into()));
            let order = Order { id: 1, status: Status::Paid, plan, level: Level::High, wide: Some(Level::Low) };
            insert_into(orders::table).values(&order).execute(&mut db).unwrap();

            let raw = (1, "paid".to_owned(), Some("gold".to_owned()), 200_i16, Some(1_i64));
            assert_eq!(orders::table.first(&mut db), Ok(raw));
            let paid = orders::table.filter(orders::status.eq(Status::Paid));
            assert_eq!(paid.filter(orders::level.eq_any([Level::Off, Level::High])).first(&mut db), Ok(order));
            assert_eq!(read!(db, Text => Status, "'captured'"), Ok(Status::Paid));
        }

        #[test]
        fn serves_integers_of_any_width() {
            let Some(mut db) = $connect() else { return };
            assert_eq!(echo!(db, SmallInt => Level, Level::High), Ok(Level::High));
            assert_eq!(echo!(db, Integer => Level, Level::High), Ok(Level::High));
            assert_eq!(echo!(db, BigInt => Level, Level::High), Ok(Level::High));
        }

        #[test]
        fn an_unknown_value_is_named() {
            let Some(mut db) = $connect() else { return };
            assert_fails(read!(db, Text => Status, "'lost'"), UNKNOWN_STATUS);
            for stored in [7, -1, 257, 65_537, i64::MAX] {
                assert_fails(read!(db, BigInt => Level, format!("{stored} + 0 * 9000000000")), &unknown_level(stored));
            }
        }

        #[test]
        fn null_needs_an_option() {
            let Some(mut db) = $connect() else { return };
            assert_eq!(echo!(db, Nullable<SmallInt> => Option<Level>, None::<Level>), Ok(None));
            assert_fails(read!(db, SmallInt => Level, "NULL"), "Unexpected null");
            assert_fails(read!(db, Text => Plan, "NULL"), "Unexpected null");
        }

        #[test]
        fn what_cannot_be_stored_is_an_error() {
            let Some(mut db) = $connect() else { return };
            assert_fails(echo!(db, Text => String, Status::Draft), DRAFT_HAS_NO_VALUE);
            assert_fails(echo!(db, SmallInt => i16, Serial::Any(65_537)), "does not fit a column of `i16`");
            assert_eq!(echo!(db, BigInt => i64, Serial::Any(65_537)), Ok(65_537));
        }

        #[test]
        fn a_captured_value_does_not_become_another_variant() {
            let Some(mut db) = $connect() else { return };
            assert_fails(echo!(db, Text => Refund, Refund::from("in_full")), MISTAKEN);
            assert_eq!(echo!(db, Text => Refund, Refund::from("inFull")), Ok(Refund::InFull));
        }

        #[test]
        fn a_fraction_or_text_is_no_number() {
            let Some(mut db) = $connect() else { return };
            for stored in ["1.9", "CAST(1.5 AS FLOAT)", "'paid'", "'refunded'"] {
                assert!(read!(db, Integer => Serial, stored).is_err(), "{stored}");
                assert!(read!(db, BigInt => Serial, stored).is_err(), "{stored}");
            }
        }

        #[test]
        fn works_with_the_other_options() {
            let Some(mut db) = $connect() else { return };
            assert_eq!(echo!(db, Text => Slot<u8, 1>, Slot::<u8, 1>::Empty), Ok(Slot::Empty));
            assert_fails(read!(db, Text => Slot<u8, 1>, "'lost'"), UNKNOWN_SLOT);
            assert_fails(echo!(db, Text => String, Slot::Full([1])), FULL_HAS_NO_VALUE);
            assert_eq!(read!(db, Integer => Column, "16"), Ok(Column::Wide));
            assert_eq!(echo!(db, Integer => i32, Fee::Each { items: 2 }), Ok(60));
        }
    })*};
}

on_each_database!(sqlite, postgres, mysql);

#[test]
fn sqlite_values_are_not_cut_or_coerced() {
    let mut db = sqlite().unwrap();
    assert_fails(read!(db, SmallInt => Level, "65537"), &unknown_level(65_537));
    assert_fails(read!(db, Integer => Level, "4294967297"), &unknown_level(4_294_967_297_i64));
    assert_fails(read!(db, Integer => Level, "'high'"), &unknown_level("high"));
    assert_fails(read!(db, Integer => Level, "'+01'"), &unknown_level("+01"));
    assert_fails(read!(db, Integer => Level, "x'31'"), &unknown_level("1"));
    assert_fails(read!(db, Integer => Level, "1.5"), &unknown_level("1.5"));
    assert_fails(read!(db, Text => Plan, "CAST(x'66ff' AS TEXT)"), "invalid utf-8");
}

#[test]
fn postgres_column_that_is_wider_than_the_schema_says_is_refused() {
    let Some(mut db) = postgres() else { return };
    assert_fails(read!(db, SmallInt => Level, "1::INTEGER"), "Received more than 2 bytes");
}

#[test]
fn postgres_domains_hold_integers() {
    let Some(mut db) = postgres() else { return };
    db.begin_test_transaction().unwrap();
    sql_query("CREATE DOMAIN grade AS INTEGER").execute(&mut db).unwrap();
    assert_eq!(read!(db, Array<Integer> => Vec<Level>, "ARRAY[200::grade]"), Ok(vec![Level::High]));
}

#[test]
fn postgres_padding_needs_trim() {
    let Some(mut db) = postgres() else { return };
    assert_eq!(read!(db, Text => Plan, "'free'::CHAR(8)"), Ok(Plan::Free));
    assert_fails(read!(db, Text => Status, "'paid'::CHAR(6)"), r#"unknown value "paid  ""#);
}

#[test]
fn postgres_arrays() {
    let Some(mut db) = postgres() else { return };
    let (statuses, levels) = (vec![Status::Paid, Status::Pending], vec![Level::High, Level::Off]);
    assert_eq!(echo!(db, Array<Text> => Vec<String>, statuses.clone()).unwrap(), ["paid", "pending"]);
    assert_eq!(echo!(db, Array<Text> => Vec<Status>, statuses.clone()), Ok(statuses));
    assert_eq!(echo!(db, Array<Integer> => Vec<i32>, levels.clone()).unwrap(), [200, 0]);
    assert_eq!(echo!(db, Array<SmallInt> => Vec<Level>, levels.clone()), Ok(levels));
    assert_fails(read!(db, Array<Text> => Vec<Status>, "ARRAY['paid', 'lost']"), UNKNOWN_STATUS);
}

#[test]
fn mysql_text_that_spells_a_number_arrives_as_that_number() {
    let Some(mut db) = mysql() else { return };
    assert_eq!(read!(db, Integer => Level, "'200'"), Ok(Level::High));
}
