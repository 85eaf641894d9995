//! The enums that all database libraries store. The feature `previous` is that of `versions/previous`.

use diesel::deserialize::FromSqlRow;
use diesel::expression::AsExpression;
use diesel::sql_types::{BigInt, Integer, SmallInt, Text};
use dispatch_core::{EnumMapping, MissingValue, UnknownValue};

pub const UNKNOWN_STATUS: &str =
    r#"unknown value "lost" for `Status` in table `db`; accepted: "pending", "paid", "captured""#;
pub const DRAFT_HAS_NO_VALUE: &str = "`Status::Draft` has no value in table `db`";

pub fn unknown_level(stored: impl std::fmt::Debug) -> String {
    format!("unknown value {stored:?} for `Level` in table `db`; accepted: 0, 1, 200")
}

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(db: str, rename_all = "snake_case", derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
#[diesel(sql_type = Text)]
pub enum Status {
    Pending,
    #[mapping(db = "paid" | "captured")]
    Paid,
    #[mapping(skip(db))]
    Draft,
}

/// It has a 0, which is what SQLite makes of NULL and of text, and a 1, which is 65537 cut short.
#[derive(Debug, Clone, Copy, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(db: u8, by_discriminant, derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
#[diesel(sql_type = SmallInt)]
#[diesel(sql_type = Integer)]
#[diesel(sql_type = BigInt)]
pub enum Level {
    Off,
    Low,
    High = 200,
}

/// It takes any text, so nothing but the library's own checks can refuse NULL or bytes.
#[derive(Debug, Clone, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(db: str, rename_all = "lowercase", trim, derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
#[diesel(sql_type = Text)]
pub enum Plan {
    Free,
    #[mapping(db = _)]
    Other(String),
}

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(db: u64, derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
#[diesel(sql_type = SmallInt)]
#[diesel(sql_type = BigInt)]
pub enum Serial {
    #[mapping(db = _)]
    Any(u64),
}

/// What `api` does not know may be a key of `db`.
#[derive(Debug, Clone, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(api: str, rename_all = "camelCase")]
#[mapping(db: str, rename_all = "snake_case", no_from, derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
#[diesel(sql_type = Text)]
pub enum Refund {
    InFull,
    #[mapping(db = "a ")]
    Padded,
    #[mapping(api = _, db = _)]
    Other(String),
}

pub const MISTAKEN: &str = "is not stored, because table `db` would read it back as another variant";

/// An error without a message, in a table on a generic enum.
#[derive(Debug, Clone, Copy, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(db: str, rename_all = "lowercase", error = Silent, derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
#[diesel(sql_type = Text)]
pub enum Slot<T: Copy, const N: usize>
where
    T: Default,
{
    Empty,
    #[mapping(skip(db))]
    Full([T; N]),
}

pub const UNKNOWN_SLOT: &str = r#"unknown value "lost" for `Slot` in table `db`; accepted: "empty""#;
pub const FULL_HAS_NO_VALUE: &str = "`Slot::Full` has no value in table `db`";

pub struct Silent;

impl<V> From<UnknownValue<V>> for Silent {
    fn from(_: UnknownValue<V>) -> Self {
        Self
    }
}

impl From<MissingValue> for Silent {
    fn from(_: MissingValue) -> Self {
        Self
    }
}

mod postgres {
    pub type Flags = std::ffi::c_int;
}

/// Its type is an alias, it is only read, and its name and its type's module have namesakes in sqlx.
#[derive(Debug, PartialEq, EnumMapping, FromSqlRow)]
#[mapping(db: postgres::Flags, integer, from_only, derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
pub enum Column {
    #[mapping(db = 1 << 4)]
    Wide,
}

/// It is only written.
#[derive(Debug, EnumMapping, AsExpression)]
#[mapping(db: i32, to_only, derive(Diesel))]
#[cfg_attr(not(feature = "previous"), mapping(db, derive(Sqlx, Rusqlite, Postgres)))]
#[cfg_attr(feature = "previous", mapping(db, derive(Sqlx(version = "0.8"))))]
#[diesel(sql_type = Integer)]
pub enum Fee {
    #[mapping(db = *items * 30)]
    Each { items: i32 },
}

#[track_caller]
pub fn assert_fails<T: std::fmt::Debug>(result: Result<T, impl std::error::Error>, message: &str) {
    let error = result.unwrap_err();
    let chain = std::iter::successors(Some(&error as &dyn std::error::Error), |error| error.source());
    let shown = chain.map(ToString::to_string).collect::<Vec<_>>().join(": ");
    assert!(shown.contains(message), "{shown:?} lacks {message:?}");
}
