use dispatch_core::EnumMapping;
use tokio_postgres::types::{FromSqlOwned, ToSql};
use tokio_postgres::{Client, Error, NoTls};

use crate::server;
use crate::stored::*;

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(db: str, rename_all = "kebab-case", derive(Postgres(type_name = "temper")))]
#[mapping(other: str, rename_all = "kebab-case", no_from, newtype(Filed, derive(Debug, PartialEq)))]
#[mapping(other, derive(Postgres(type_name = "files.temper")))]
enum Temper {
    Fine,
    FedUp,
}

async fn connect() -> Option<Client> {
    let (client, connection) = tokio_postgres::connect(&server::postgres_url()?, NoTls).await.unwrap();
    tokio::spawn(connection);
    Some(client)
}

async fn select<T: FromSqlOwned>(db: &Client, expression: &str) -> Result<T, Error> {
    db.query_one(&format!("SELECT {expression}"), &[]).await?.try_get(0)
}

/// What a value gives after it was bound as this SQL type.
async fn echo<T: FromSqlOwned>(db: &Client, sql_type: &str, value: impl ToSql + Sync) -> Result<T, Error> {
    db.query_one(&format!("SELECT $1::{sql_type}"), &[&value]).await?.try_get(0)
}

#[tokio::test]
async fn stores_the_tables_values_and_reads_them_back() {
    let Some(db) = connect().await else { return };
    assert_eq!(echo::<String>(&db, "TEXT", Status::Paid).await.unwrap(), "paid");
    assert_eq!(select::<Status>(&db, "'captured'::VARCHAR").await.unwrap(), Status::Paid);
    assert_eq!(echo::<i16>(&db, "SMALLINT", Level::High).await.unwrap(), 200);
    for width in ["SMALLINT", "INTEGER", "BIGINT"] {
        assert_eq!(echo::<Level>(&db, width, Level::High).await.unwrap(), Level::High);
    }
    let levels = vec![Some(Level::Low), None];
    assert_eq!(echo::<Vec<Option<Level>>>(&db, "INTEGER[]", &levels).await.unwrap(), levels);
}

#[tokio::test]
async fn what_cannot_be_read_is_an_error() {
    let Some(db) = connect().await else { return };
    assert_fails(select::<Status>(&db, "'lost'").await, UNKNOWN_STATUS);
    assert_fails(select::<Level>(&db, "65537").await, &unknown_level(65_537));
    assert_fails(select::<Plan>(&db, "NULL::TEXT").await, "was `NULL`");
    for no_integer in ["1.5::REAL", "'high'", "TRUE"] {
        assert_fails(select::<Serial>(&db, no_integer).await, "cannot convert");
    }
}

#[tokio::test]
async fn what_cannot_be_stored_is_an_error() {
    let Some(db) = connect().await else { return };
    assert_fails(echo::<String>(&db, "TEXT", Status::Draft).await, DRAFT_HAS_NO_VALUE);
    assert_fails(echo::<i16>(&db, "SMALLINT", Serial::Any(65_537)).await, "does not fit a column of `i16`");
    assert_fails(echo::<String>(&db, "TEXT", Refund::Other("in_full".into())).await, MISTAKEN);
}

#[tokio::test]
async fn padding_is_no_part_of_a_value() {
    let Some(db) = connect().await else { return };
    assert_eq!(echo::<Refund>(&db, "CHAR(9)", Refund::InFull).await.unwrap(), Refund::InFull);
    assert_eq!(select::<Refund>(&db, "'in_full '").await.unwrap(), Refund::Other("in_full ".into()));
}

#[tokio::test]
async fn works_with_the_other_options() {
    let Some(db) = connect().await else { return };
    assert_eq!(echo::<Slot<u8, 1>>(&db, "TEXT", Slot::<u8, 1>::Empty).await.unwrap(), Slot::Empty);
    assert_eq!(select::<Column>(&db, "16").await.unwrap(), Column::Wide);
    assert_eq!(echo::<i32>(&db, "INTEGER", Fee::Each { items: 2 }).await.unwrap(), 60);
}

#[tokio::test]
async fn enum_types_and_domains() {
    let Some(db) = connect().await else { return };
    db.batch_execute(
        "BEGIN; CREATE TYPE temper AS ENUM ('fine', 'fed-up'); CREATE TYPE weather AS ENUM ('fine');
         CREATE SCHEMA files; CREATE TYPE files.temper AS ENUM ('fine'); CREATE DOMAIN level AS SMALLINT",
    )
    .await
    .unwrap();
    assert_eq!(echo::<String>(&db, "temper::TEXT", Temper::FedUp).await.unwrap(), "fed-up");
    let many = vec![Temper::Fine, Temper::FedUp];
    assert_eq!(echo::<Vec<Temper>>(&db, "temper[]", &many).await.unwrap(), many);
    assert_eq!(echo::<Filed>(&db, "files.temper", Filed(Temper::Fine)).await.unwrap(), Filed(Temper::Fine));
    assert_eq!(echo::<Vec<Level>>(&db, "level[]", vec![Level::High]).await.unwrap(), [Level::High]);
    assert_fails(select::<Temper>(&db, "'fine'::weather").await, "cannot convert");
    assert_fails(select::<Filed>(&db, "'fine'::temper").await, "cannot convert");
}
