use dispatch_core::EnumMapping;
use sqlx::{AssertSqlSafe, Connection, PgConnection, Row, SqliteConnection, query, query_scalar, raw_sql};

use crate::server;
use crate::stored::*;

/// The one value that `SELECT $expression` gives.
macro_rules! select {
    ($database:ident, $ty:ty, $expression:expr $(, $bound:expr)*) => {
        query_scalar::<_, $ty>(AssertSqlSafe(format!("SELECT {}", $expression)))
            $(.bind($bound))*
            .fetch_one(&mut $database)
            .await
    };
}

async fn sqlite() -> Option<SqliteConnection> {
    Some(SqliteConnection::connect("sqlite::memory:").await.unwrap())
}

async fn postgres() -> Option<PgConnection> {
    Some(PgConnection::connect(&server::url()?).await.unwrap())
}

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(db: str, rename_all = "kebab-case", derive(Sqlx(type_name = "mood")))]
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
async fn postgres_padding_needs_trim() {
    let Some(mut db) = postgres().await else { return };
    assert_eq!(select!(db, Plan, "'free'::CHAR(8)").unwrap(), Plan::Free);
    assert_fails(select!(db, Status, "'paid'::CHAR(6)"), r#"unknown value "paid  ""#);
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
