//! The payments, in SQLite.

use std::fmt::{self, Display, Formatter};
use std::path::Path;

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{ConnectOptions, Row, SqliteConnection};

use crate::Fallible;
use crate::providers::ProviderKind;
use crate::status::Status;

#[derive(Debug, PartialEq)]
pub struct Payment {
    pub id: i64,
    pub provider: ProviderKind,
    pub cents: u32,
    pub status: Status,
}

impl Display for Payment {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {} cents by {}, {}", self.id, self.cents, self.provider, self.status)
    }
}

pub struct Ledger(SqliteConnection);

impl Ledger {
    pub async fn open(path: &Path) -> Fallible<Self> {
        let create = "CREATE TABLE IF NOT EXISTS payments (
            id INTEGER PRIMARY KEY, provider TEXT NOT NULL, cents INTEGER NOT NULL, status TEXT NOT NULL
        )";
        let opened = async {
            let mut database =
                SqliteConnectOptions::new().filename(path).create_if_missing(true).connect().await?;
            sqlx::query(create).execute(&mut database).await?;
            Ok::<Self, sqlx::Error>(Self(database))
        };
        opened.await.map_err(|error| format!("{}: {error}", path.display()).into())
    }

    pub async fn record(&mut self, provider: ProviderKind, cents: u32, status: Status) -> Fallible<Payment> {
        let insert = sqlx::query("INSERT INTO payments (provider, cents, status) VALUES (?, ?, ?)");
        let id =
            insert.bind(provider).bind(cents).bind(status).execute(&mut self.0).await?.last_insert_rowid();
        Ok(Payment { id, provider, cents, status })
    }

    pub async fn payments(&mut self, status: Option<Status>) -> Fallible<Vec<Payment>> {
        let select = sqlx::query("SELECT * FROM payments WHERE ?1 IS NULL OR status = ?1 ORDER BY id");
        let mut payments: Vec<Payment> = Vec::new();
        for row in select.bind(status).fetch_all(&mut self.0).await? {
            let id: i64 = row.try_get("id")?;
            let place = |error: sqlx::Error| format!("payment {id}: {error}");
            payments.push(Payment {
                id,
                provider: row.try_get("provider").map_err(place)?,
                cents: row.try_get("cents").map_err(place)?,
                status: row.try_get("status").map_err(place)?,
            });
        }
        Ok(payments)
    }
}
