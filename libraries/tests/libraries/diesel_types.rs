//! `Diesel(sql_type = ..)`, with SQL types as `diesel print-schema` writes them.

use diesel::connection::SimpleConnection;
use diesel::deserialize::FromSqlRow;
use diesel::dsl::sql;
use diesel::expression::AsExpression;
use diesel::insert_into;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Citext, Text, TinyInt, Unsigned};
use dispatch_core::EnumMapping;

use crate::stored::{MISTAKEN, assert_fails};
use crate::through_diesel::{mysql, postgres};

mod sql_types {
    #[derive(diesel::query_builder::QueryId, diesel::sql_types::SqlType)]
    #[diesel(postgres_type(name = "mood", schema = "diary"))]
    pub struct Mood;

    #[derive(diesel::query_builder::QueryId, diesel::sql_types::SqlType)]
    #[diesel(mysql_type(name = "Enum"))]
    pub struct NotesMoodEnum;
}

table! {
    diary.days (one) {
        one -> crate::diesel_types::sql_types::Mood,
        maybe -> Nullable<crate::diesel_types::sql_types::Mood>,
        many -> Array<Nullable<crate::diesel_types::sql_types::Mood>>,
    }
}

table! {
    notes (mood) {
        mood -> crate::diesel_types::sql_types::NotesMoodEnum,
        tiny -> TinyInt,
        small -> Unsigned<TinyInt>,
        large -> Unsigned<BigInt>,
    }
}

#[derive(Debug, Clone, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(db: str, rename_all = "kebab-case")]
#[mapping(db, derive(Diesel(sql_type = sql_types::Mood, sql_type = sql_types::NotesMoodEnum, sql_type = Citext)))]
#[diesel(sql_type = sql_types::Mood)]
#[diesel(sql_type = sql_types::NotesMoodEnum)]
#[diesel(sql_type = Citext)]
enum Mood {
    Fine,
    FedUp,
    #[mapping(db = _)]
    Other(String),
}

/// It has `BigInt` anyway, and may still name it.
#[derive(Debug, Clone, Copy, PartialEq, EnumMapping, AsExpression, FromSqlRow)]
#[mapping(db: u64)]
#[mapping(db, derive(Diesel(sql_type = TinyInt, sql_type = Unsigned<TinyInt>, sql_type = Unsigned<BigInt>, sql_type = BigInt)))]
#[diesel(sql_type = TinyInt)]
#[diesel(sql_type = Unsigned<TinyInt>)]
#[diesel(sql_type = Unsigned<BigInt>)]
enum Count {
    #[mapping(db = 1)]
    One,
    #[mapping(db = _)]
    Many(u64),
}

#[test]
fn postgres_enum_in_a_schema_and_in_an_array() {
    let Some(mut db) = postgres() else { return };
    db.begin_test_transaction().unwrap();
    db.batch_execute(
        "CREATE SCHEMA diary; CREATE TYPE diary.mood AS ENUM ('fine', 'fed-up', 'new');
         CREATE TABLE diary.days (one diary.mood, maybe diary.mood, many diary.mood[])",
    )
    .unwrap();
    let many = vec![Some(Mood::Fine), None, Some(Mood::Other("new".into()))];
    let row = (days::one.eq(Mood::FedUp), days::maybe.eq(None::<Mood>), days::many.eq(&many));
    insert_into(days::table).values(row).execute(&mut db).unwrap();

    let stored = days::table.select(sql::<Text>("concat(one, many)")).first(&mut db);
    assert_eq!(stored, Ok("fed-up{fine,NULL,new}".to_owned()));
    let found = days::table.filter(days::one.eq_any([Mood::FedUp])).first(&mut db);
    assert_eq!(found, Ok((Mood::FedUp, None::<Mood>, many)));
    let mistakable = days::one.eq(Mood::Other("fine".into()));
    assert_fails(insert_into(days::table).values(mistakable).execute(&mut db), MISTAKEN);
}

#[test]
fn postgres_citext() {
    let Some(mut db) = postgres() else { return };
    db.begin_test_transaction().unwrap();
    db.batch_execute("CREATE EXTENSION citext").unwrap();
    assert_eq!(diesel::select(Mood::FedUp.into_sql::<Citext>()).get_result(&mut db), Ok(Mood::FedUp));
}

#[test]
fn mysql_enum_and_integers() {
    let Some(mut db) = mysql() else { return };
    let columns = "mood ENUM('fine', 'fed-up'), tiny TINYINT, small TINYINT UNSIGNED, large BIGINT UNSIGNED";
    db.batch_execute(&format!("CREATE TEMPORARY TABLE notes ({columns})")).unwrap();
    let row = (
        notes::mood.eq(Mood::FedUp),
        notes::tiny.eq(Count::One),
        notes::small.eq(Count::Many(200)),
        notes::large.eq(Count::Many(u64::MAX)),
    );
    insert_into(notes::table).values(row).execute(&mut db).unwrap();

    let stored = notes::table.select(sql::<Text>("concat_ws(' ', mood, tiny, small, large)")).first(&mut db);
    assert_eq!(stored, Ok(format!("fed-up 1 200 {}", u64::MAX)));
    let found = notes::table.filter(notes::mood.eq(Mood::FedUp)).first(&mut db);
    assert_eq!(found, Ok((Mood::FedUp, Count::One, Count::Many(200), Count::Many(u64::MAX))));

    let too_large = notes::tiny.eq(Count::Many(200));
    assert_fails(
        insert_into(notes::table).values(too_large).execute(&mut db),
        "does not fit a column of `i8`",
    );
    assert_fails(diesel::select(sql::<TinyInt>("-1")).get_result::<Count>(&mut db), "unknown value -1");
    assert!(diesel::select(sql::<Unsigned<TinyInt>>("-1")).get_result::<Count>(&mut db).is_err());
}
