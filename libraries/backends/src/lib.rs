//! The SQL derives compile without PostgreSQL and SQLite, and serve the backends that no test runs.
//!
//! Check it on its own, or Cargo adds the other members' features: `cargo check --package backends`.

use diesel::backend::Backend;
use diesel::deserialize::FromSql;
use diesel::serialize::ToSql;
use diesel::sql_types::{BigInt, Integer, SmallInt, Text};
use dispatch_core::EnumMapping;
use sqlx::{Database, Decode, Encode, Type};

#[derive(Debug, EnumMapping)]
#[mapping(name: str, by_name, derive(Sqlx(type_name = "status"), Diesel))]
#[mapping(code: u16, by_discriminant, newtype(Code, derive(Debug)), derive(Sqlx, Diesel))]
pub enum Status {
    Pending,
    Paid,
}

const fn serves_sqlx<DB: Database, T: Type<DB> + for<'a> Encode<'a, DB> + for<'a> Decode<'a, DB>>() {}

const fn serves_diesel<DB: Backend, Sql, T: ToSql<Sql, DB> + FromSql<Sql, DB>>() {}

const _: () = {
    serves_sqlx::<sqlx::MySql, Status>();
    serves_sqlx::<sqlx::MySql, Code>();
    serves_sqlx::<sqlx::Any, Status>();
    serves_sqlx::<sqlx::Any, Code>();
    serves_diesel::<diesel::mysql::Mysql, Text, Status>();
    serves_diesel::<diesel::mysql::Mysql, SmallInt, Code>();
    serves_diesel::<diesel::mysql::Mysql, BigInt, Code>();
    serves_diesel::<diesel::mariadb::Mariadb, Integer, Code>();
};
