//! The SQL derives compile without PostgreSQL and SQLite, and without the feature `mysql` with no driver at all.
//!
//! Check it on its own, or Cargo adds the other members' features: `cargo check --package backends`.

use dispatch_core::EnumMapping;

#[derive(Debug, EnumMapping)]
#[mapping(name: str, by_name, derive(Sqlx(type_name = "status"), Diesel))]
#[mapping(code: u16, by_discriminant, newtype(Code, derive(Debug)), derive(Sqlx, Diesel))]
pub enum Status {
    Pending,
    Paid,
}

#[cfg(feature = "mysql")]
const _: () = {
    use diesel::backend::Backend;
    use diesel::deserialize::FromSql;
    use diesel::serialize::ToSql;
    use diesel::sql_types::{BigInt, Integer, SmallInt, Text};
    use sqlx::{Database, Decode, Encode, Type};

    const fn serves_sqlx<DB: Database, T: Type<DB> + for<'a> Encode<'a, DB> + for<'a> Decode<'a, DB>>() {}
    const fn serves_diesel<DB: Backend, Sql, T: ToSql<Sql, DB> + FromSql<Sql, DB>>() {}

    serves_sqlx::<sqlx::MySql, Status>();
    serves_sqlx::<sqlx::MySql, Code>();
    serves_sqlx::<sqlx::Any, Status>();
    serves_sqlx::<sqlx::Any, Code>();
    serves_diesel::<diesel::mysql::Mysql, Text, Status>();
    serves_diesel::<diesel::mysql::Mysql, SmallInt, Code>();
    serves_diesel::<diesel::mysql::Mysql, BigInt, Code>();
    serves_diesel::<diesel::mariadb::Mariadb, Integer, Code>();
};
