//! `derive(Diesel)`, for diesel 2.

/// A string table serves `Text`. An integer table serves each of `SmallInt`, `Integer` and `BigInt`.
#[doc(hidden)]
#[macro_export]
macro_rules! __diesel {
    (
        target: $target:ty, table: $table:ty, kind: text, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, $($rest:tt)*
    ) => {
        const _: () = {
            use ::diesel::backend::Backend as __Backend;
            use ::diesel::deserialize::{self as __deserialize, FromSql as __FromSql};
            use ::diesel::serialize::{self as __serialize, Output as __Output, ToSql as __ToSql};
            use ::diesel::sql_types::Text as __Text;

            $crate::__when!($writes {
                impl<$($generics)* __DB: __Backend> __ToSql<__Text, __DB> for $target
                where
                    $($bounds)*
                    Self: ::core::fmt::Debug,
                    str: __ToSql<__Text, __DB>,
                {
                    fn to_sql<'__b>(&'__b self, out: &mut __Output<'__b, '_, __DB>) -> __serialize::Result {
                        <str as __ToSql<__Text, __DB>>::to_sql(<$table>::write(self)?, out)
                    }
                }
            });

            // Diesel lends stored text only as a raw pointer, so it is read as a `String`.
            $crate::__when!($reads {
                impl<$($generics)* __DB: __Backend> __FromSql<__Text, __DB> for $target
                where
                    $($bounds)*
                    ::std::string::String: __FromSql<__Text, __DB>,
                {
                    fn from_sql(stored: __DB::RawValue<'_>) -> __deserialize::Result<Self> {
                        let stored = <::std::string::String as __FromSql<__Text, __DB>>::from_sql(stored)?;
                        ::core::result::Result::Ok(<$table>::read(&stored)?)
                    }
                }
            });
        };
    };

    (
        target: $target:ty, table: $table:ty, kind: integer, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::sql as __sql;
            use ::diesel::backend::Backend as __Backend;
            use ::diesel::deserialize::{self as __deserialize, FromSql as __FromSql};
            use ::diesel::serialize::{self as __serialize, Output as __Output, ToSql as __ToSql};

            $crate::__when!($writes {
                $crate::__diesel!(@to_sql SmallInt i16, $target, $table, [$($generics)*] [$($bounds)*]);
                $crate::__diesel!(@to_sql Integer i32, $target, $table, [$($generics)*] [$($bounds)*]);
                $crate::__diesel!(@to_sql BigInt i64, $target, $table, [$($generics)*] [$($bounds)*]);
            });

            $crate::__when!($reads {
                $crate::__diesel!(@from_sql SmallInt i16, $target, $table, [$($generics)*] [$($bounds)*]);
                $crate::__diesel!(@from_sql Integer i32, $target, $table, [$($generics)*] [$($bounds)*]);
                $crate::__diesel!(@from_sql BigInt i64, $target, $table, [$($generics)*] [$($bounds)*]);
            });

            $crate::__diesel!(@backends $table);
        };
    };

    (@to_sql $sql:ident $column:ty, $target:ty, $table:ty, [$($generics:tt)*] [$($bounds:tt)*]) => {
        impl<$($generics)* __DB> __ToSql<::diesel::sql_types::$sql, __DB> for $target
        where
            $($bounds)*
            Self: ::core::fmt::Debug,
            __DB: __Numbers<::diesel::sql_types::$sql, $column>,
        {
            fn to_sql<'__b>(&'__b self, out: &mut __Output<'__b, '_, __DB>) -> __serialize::Result {
                __DB::bind(__sql::fit(<$table>::TABLE, <$table>::write(self)?)?, out)
            }
        }
    };

    (@from_sql $sql:ident $column:ty, $target:ty, $table:ty, [$($generics:tt)*] [$($bounds:tt)*]) => {
        impl<$($generics)* __DB> __FromSql<::diesel::sql_types::$sql, __DB> for $target
        where
            $($bounds)*
            __DB: __Numbers<::diesel::sql_types::$sql, $column>,
        {
            fn from_sql(stored: __DB::RawValue<'_>) -> __deserialize::Result<Self> {
                ::core::result::Result::Ok(__sql::read(<$table>::TABLE, __DB::read(stored)?, <$table>::read)?)
            }
        }
    };

    // `ToSql` wants a number that outlives the call, and each backend has its own way around that.
    (@backends $table:ty) => {
        #[diagnostic::on_unimplemented(message = "an integer table serves only diesel's own backends, not `{Self}`")]
        pub trait __Numbers<Sql, Column>: __Backend {
            fn bind(number: Column, out: &mut __Output<'_, '_, Self>) -> __serialize::Result;
            fn read(stored: Self::RawValue<'_>) -> __deserialize::Result<i64>;
        }

        const _: () = {
            use $crate::__private::libraries::without_backends::*;
            const _: () = {
                use ::diesel::*;
                $crate::__diesel!(@sends_bytes pg::Pg);
                $crate::__diesel!(@sends_bytes mysql::Mysql);
                $crate::__diesel!(@sends_bytes mariadb::Mariadb);
                $crate::__diesel!(@sqlite sqlite::Sqlite, SmallInt i16 as i32, $table);
                $crate::__diesel!(@sqlite sqlite::Sqlite, Integer i32 as i32, $table);
                $crate::__diesel!(@sqlite sqlite::Sqlite, BigInt i64 as i64, $table);
            };
        };
    };

    (@sends_bytes $backend:ty) => {
        impl<Sql, Column> __Numbers<Sql, Column> for $backend
        where
            for<'b> Self: __Backend<
                BindCollector<'b> = ::diesel::query_builder::bind_collector::RawBytesBindCollector<Self>,
            >,
            Column: __ToSql<Sql, Self> + __FromSql<Sql, Self> + ::core::convert::Into<i64>,
        {
            fn bind(number: Column, out: &mut __Output<'_, '_, Self>) -> __serialize::Result {
                number.to_sql(&mut out.reborrow())
            }

            fn read(stored: <Self as __Backend>::RawValue<'_>) -> __deserialize::Result<i64> {
                Column::from_sql(stored).map(Column::into)
            }
        }
    };

    (@sqlite $backend:ty, $sql:ident $column:ty as $bound:ty, $table:ty) => {
        impl __Numbers<::diesel::sql_types::$sql, $column> for $backend
        where
            for<'b> Self: __Backend<RawValue<'b> = sqlite::SqliteValue<'b, 'b, 'b>>,
            for<'b> $bound: ::core::convert::Into<
                <<Self as __Backend>::BindCollector<'b> as ::diesel::query_builder::BindCollector<'b, Self>>::Buffer,
            >,
            for<'b> ::std::string::String: __FromSql<::diesel::sql_types::Text, Self>,
        {
            fn bind(number: $column, out: &mut __Output<'_, '_, Self>) -> __serialize::Result {
                out.set_value(<$bound>::from(number));
                ::core::result::Result::Ok(__serialize::IsNull::No)
            }

            // Diesel's own integers would read 65537 as the `SmallInt` 1, and any text as 0.
            fn read(mut stored: <Self as __Backend>::RawValue<'_>) -> __deserialize::Result<i64> {
                if let ::core::option::Option::Some(sqlite::SqliteType::Long) = stored.value_type() {
                    return ::core::result::Result::Ok(stored.read_long());
                }
                let text = <::std::string::String as __FromSql<::diesel::sql_types::Text, Self>>::from_sql(stored)?;
                let error = $crate::UnknownValue::new(<$table>::TABLE, $crate::Excerpt::new(&text));
                ::core::result::Result::Err(error.into())
            }
        }
    };
}

/// A backend exists only with a feature of diesel, which no macro can ask about. So each is named under
/// `use ::diesel::*`, where it hides its stand-in here. The impl for a stand-in has bounds that never hold,
/// which the compiler permits after `for<'b>`.
pub mod without_backends {
    pub mod pg {
        pub struct Pg;
    }

    pub mod mysql {
        pub struct Mysql;
    }

    pub mod mariadb {
        pub struct Mariadb;
    }

    pub mod sqlite {
        pub struct Sqlite;

        pub enum SqliteType {
            Long,
        }

        pub struct SqliteValue<'a, 'b, 'c>(core::marker::PhantomData<&'a &'b &'c ()>);

        impl SqliteValue<'_, '_, '_> {
            pub fn value_type(&self) -> Option<SqliteType> {
                None
            }

            pub fn read_long(&mut self) -> i64 {
                0
            }
        }
    }
}
