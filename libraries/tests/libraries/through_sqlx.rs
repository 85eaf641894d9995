use dispatch_core::EnumMapping;
use sqlx::{
    AnyConnection, Connection, MySqlConnection, PgConnection, Row, SqliteConnection, query, query_scalar,
    raw_sql,
};

use crate::server;
use crate::stored::*;

/// The one value that `SELECT $expression` gives.
macro_rules! select {
    ($database:ident, $ty:ty, $expression:expr $(, $bound:expr)*) => {
        query_scalar::<_, $ty>(&*format!("SELECT {}", $expression).leak())
            $(.bind($bound))*
            .fetch_one(&mut $database)
            .await
    };
}

async fn sqlite() -> Option<SqliteConnection> {
    Some(SqliteConnection::connect("sqlite::memory:").await.unwrap())
}

async fn mysql() -> Option<MySqlConnection> {
    Some(MySqlConnection::connect(&server::mysql_url()?).await.unwrap())
}

async fn postgres() -> Option<PgConnection> {
    Some(PgConnection::connect(&server::postgres_url()?).await.unwrap())
}

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(db: str, rename_all = "kebab-case")]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx(type_name = "mood", version = "0.9"))))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(type_name = "mood", version = "0.8"))))]
enum Mood {
    Fine,
    FedUp,
}

macro_rules! on_each_database {
    ($($connect:ident),*) => {$(mod $connect {
        use super::*;

        #[tokio::test]
        async fn stores_the_tables_values_and_reads_them_back() {
            let Some(mut db) = $connect().await else { return };
            query("CREATE TEMPORARY TABLE t (status TEXT, plan VARCHAR(9), level SMALLINT, wide BIGINT)")
                .execute(&mut db)
                .await
                .unwrap();
            let plan = Plan::Other("gold".into());
            let insert = query("INSERT INTO t VALUES ($1, $2, $3, $4)");
            insert.bind(Status::Paid).bind(&plan).bind(Level::High).bind(Level::Low).execute(&mut db).await.unwrap();

            let row = query("SELECT * FROM t WHERE status = $1").bind(Status::Paid).fetch_one(&mut db).await.unwrap();
            assert_eq!((row.get(0), row.get(1), row.get(2), row.get(3)), ("paid", "gold", 200_i16, 1_i64));
            assert_eq!(
                (row.get(0), row.get(1), row.get(2), row.get(3)),
                (Status::Paid, plan, Level::High, Level::Low),
            );
            assert_eq!(select!(db, Status, "'captured'").unwrap(), Status::Paid);
        }

        #[tokio::test]
        async fn reads_integers_of_any_width() {
            let Some(mut db) = $connect().await else { return };
            for width in ["SMALLINT", "INTEGER", "BIGINT"] {
                assert_eq!(select!(db, Level, format!("CAST(200 AS {width})")).unwrap(), Level::High);
            }
        }

        #[tokio::test]
        async fn an_unknown_value_is_named() {
            let Some(mut db) = $connect().await else { return };
            assert_fails(select!(db, Status, "'lost'"), UNKNOWN_STATUS);
            for stored in [7, -1, 257, 65_537, i64::MAX] {
                assert_fails(select!(db, Level, stored), &unknown_level(stored));
            }
        }

        #[tokio::test]
        async fn null_needs_an_option() {
            let Some(mut db) = $connect().await else { return };
            assert_eq!(select!(db, Option<Level>, "$1", None::<Level>).unwrap(), None);
            assert_fails(select!(db, Level, "CAST(NULL AS INTEGER)"), "unexpected null");
            assert_fails(select!(db, Plan, "CAST(NULL AS TEXT)"), "unexpected null");
        }

        #[tokio::test]
        async fn a_value_of_another_type_is_no_number_even_unchecked() {
            let Some(mut db) = $connect().await else { return };
            let row = query("SELECT 'high', CAST(0.5 AS REAL)").fetch_one(&mut db).await.unwrap();
            for column in 0..2 {
                assert_fails(row.try_get::<Level, _>(column), "mismatched types");
                assert_fails(row.try_get_unchecked::<Level, _>(column), "mismatched types");
            }
        }

        #[tokio::test]
        async fn what_cannot_be_stored_is_an_error() {
            let Some(mut db) = $connect().await else { return };
            assert_fails(select!(db, String, "$1", Status::Draft), DRAFT_HAS_NO_VALUE);
            assert_fails(select!(db, i64, "$1", Serial::Any(u64::MAX)), "does not fit a column of `i64`");
        }

        #[tokio::test]
        async fn a_captured_value_does_not_become_another_variant() {
            let Some(mut db) = $connect().await else { return };
            assert_fails(select!(db, Refund, "$1", Refund::from("in_full")), MISTAKEN);
            assert_eq!(select!(db, Refund, "$1", Refund::from("lost")).unwrap(), Refund::Other("lost".into()));
        }

        #[tokio::test]
        async fn works_with_the_other_options() {
            let Some(mut db) = $connect().await else { return };
            assert_eq!(select!(db, Slot<u8, 1>, "$1", Slot::<u8, 1>::Empty).unwrap(), Slot::Empty);
            assert_fails(select!(db, Slot<u8, 1>, "'lost'"), UNKNOWN_SLOT);
            assert_fails(select!(db, String, "$1", Slot::Full([1])), FULL_HAS_NO_VALUE);
            assert_eq!(select!(db, Column, "16").unwrap(), Column::Wide);
            assert_eq!(select!(db, i32, "$1 + 0", Fee::Each { items: 2 }).unwrap(), 60);
        }
    })*};
}

on_each_database!(sqlite, postgres);

#[tokio::test]
async fn sqlite_text_that_is_not_utf8_is_refused() {
    let mut db = sqlite().await.unwrap();
    assert_fails(select!(db, Plan, "CAST(x'66ff' AS TEXT)"), "invalid utf-8");
}

#[tokio::test]
async fn sqlite_stores_a_named_type_as_text() {
    let mut db = sqlite().await.unwrap();
    assert_eq!(select!(db, String, "$1", Mood::FedUp).unwrap(), "fed-up");
    assert_eq!(select!(db, Mood, "'fine'").unwrap(), Mood::Fine);
}

#[tokio::test]
async fn postgres_padding_is_no_part_of_a_value() {
    let Some(mut db) = postgres().await else { return };
    assert_eq!(select!(db, Status, "'paid'::CHAR(6)").unwrap(), Status::Paid);
    for refund in [Refund::InFull, Refund::Other("lost".into())] {
        assert_eq!(select!(db, Refund, "$1::CHAR(9)", &refund).unwrap(), refund);
    }
    assert_eq!(select!(db, Vec<Refund>, "'{in_full}'::CHAR(9)[]").unwrap(), [Refund::InFull]);
    assert_eq!(select!(db, Refund, "'a'::CHAR(2)").unwrap(), Refund::Padded);
    assert_eq!(select!(db, Refund, "'in_full '").unwrap(), Refund::Other("in_full ".into()));
    assert_fails(select!(db, Refund, "$1::CHAR(9)", Refund::from("in_full ")), MISTAKEN);
}

#[tokio::test]
async fn postgres_composite_without_a_prepared_statement() {
    let Some(mut db) = postgres().await else { return };
    let row = raw_sql("SELECT ROW(200, 'paid'), ROW(1.5, 'paid')").fetch_one(&mut db).await.unwrap();
    assert_eq!(row.get::<(Level, Status), _>(0), (Level::High, Status::Paid));
    assert_fails(row.try_get::<(Level, Status), _>(1), "invalid digit");
}

#[tokio::test]
async fn postgres_arrays() {
    let Some(mut db) = postgres().await else { return };
    let (statuses, levels) = (vec![Status::Paid, Status::Pending], vec![Some(Level::High), None]);
    query("CREATE TEMPORARY TABLE t (statuses TEXT[], levels INTEGER[])").execute(&mut db).await.unwrap();
    query("INSERT INTO t VALUES ($1, $2)").bind(&statuses).bind(&levels).execute(&mut db).await.unwrap();

    assert_eq!(select!(db, String, "concat(statuses, levels) FROM t").unwrap(), "{paid,pending}{200,NULL}");
    assert_eq!(select!(db, Vec<Status>, "statuses FROM t").unwrap(), statuses);
    assert_eq!(select!(db, Vec<Option<Level>>, "levels FROM t").unwrap(), levels);
    assert_eq!(select!(db, Vec<Status>, "'{captured}'::VARCHAR[]").unwrap(), [Status::Paid]);
    assert!(select!(db, bool, "'paid' = ANY($1)", &statuses).unwrap());
    assert_fails(select!(db, Vec<Status>, "ARRAY['paid', 'lost']"), UNKNOWN_STATUS);
    assert_fails(select!(db, Vec<Level>, "ARRAY[65537]"), &unknown_level(65_537));
    assert_fails(select!(db, Vec<Level>, "levels FROM t"), "unexpected null");
}

#[tokio::test]
async fn postgres_enum_type() {
    let Some(mut db) = postgres().await else { return };
    let schema =
        "BEGIN; CREATE TYPE mood AS ENUM ('fine', 'fed-up', 'lost'); CREATE TABLE t (one mood, many mood[])";
    raw_sql(schema).execute(&mut db).await.unwrap();
    let many = vec![Mood::Fine, Mood::FedUp];
    query("INSERT INTO t VALUES ($1, $2)").bind(Mood::FedUp).bind(&many).execute(&mut db).await.unwrap();

    assert_eq!(select!(db, String, "concat(one, many) FROM t").unwrap(), "fed-up{fine,fed-up}");
    assert_eq!(select!(db, Mood, "one FROM t WHERE one = $1", Mood::FedUp).unwrap(), Mood::FedUp);
    assert_eq!(select!(db, Mood, "one::TEXT FROM t").unwrap(), Mood::FedUp);
    assert_eq!(select!(db, Vec<Mood>, "many FROM t").unwrap(), many);
    assert_fails(select!(db, Mood, "'lost'::mood"), r#"unknown value "lost" for `Mood`"#);

    let unprepared = raw_sql("SELECT one, many, 200 FROM t").fetch_one(&mut db).await.unwrap();
    assert_eq!((unprepared.get(0), unprepared.get(1), unprepared.get(2)), (Mood::FedUp, many, Level::High));
}

#[tokio::test]
async fn mysql_stores_text_and_enums() {
    let Some(mut db) = mysql().await else { return };
    let table = "CREATE TEMPORARY TABLE t (status TEXT, refund CHAR(9), mood ENUM('fine', 'fed-up'))";
    query(table).execute(&mut db).await.unwrap();
    let insert = query("INSERT INTO t VALUES (?, ?, ?)");
    insert.bind(Status::Paid).bind(Refund::InFull).bind(Mood::FedUp).execute(&mut db).await.unwrap();

    assert_eq!(
        select!(db, String, "concat_ws(' ', status, refund, mood) FROM t").unwrap(),
        "paid in_full fed-up"
    );
    let row = query("SELECT * FROM t").fetch_one(&mut db).await.unwrap();
    assert_eq!((row.get(0), row.get(1), row.get(2)), (Status::Paid, Refund::InFull, Mood::FedUp));
    assert_fails(select!(db, Status, "'lost'"), UNKNOWN_STATUS);
    assert_fails(select!(db, Refund, "?", Refund::from("in_full")), MISTAKEN);
}

#[tokio::test]
async fn mysql_reads_signed_and_unsigned_columns() {
    let Some(mut db) = mysql().await else { return };
    let table =
        "CREATE TEMPORARY TABLE t (a TINYINT UNSIGNED, b SMALLINT, c MEDIUMINT UNSIGNED, d BIGINT UNSIGNED)";
    query(table).execute(&mut db).await.unwrap();
    let insert = query("INSERT INTO t VALUES (?, ?, ?, ~0)");
    insert.bind(Level::High).bind(Level::High).bind(Level::Low).execute(&mut db).await.unwrap();

    let prepared = query("SELECT * FROM t").fetch_one(&mut db).await.unwrap();
    let unprepared = raw_sql("SELECT * FROM t").fetch_one(&mut db).await.unwrap();
    for row in [prepared, unprepared] {
        assert_eq!((row.get(0), row.get(1), row.get(2)), (Level::High, Level::High, Level::Low));
        assert_eq!(row.get::<Serial, _>(3), Serial::Any(u64::MAX));
        assert_fails(row.try_get::<Level, _>(3), &unknown_level(u64::MAX));
    }
    assert_fails(select!(db, Level, "-56"), &unknown_level(-56));
    assert_fails(select!(db, Serial, "1.9"), "mismatched types");
}

#[tokio::test]
async fn any_driver() {
    sqlx::any::install_default_drivers();
    let mut db = AnyConnection::connect("sqlite::memory:").await.unwrap();
    assert_eq!(select!(db, Status, "?", Status::Paid).unwrap(), Status::Paid);
    assert_eq!(select!(db, Level, "?", Level::High).unwrap(), Level::High);
}
