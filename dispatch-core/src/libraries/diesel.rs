//! `derive(Diesel)`, for diesel 2.3 and 2.4.

/// A string table serves `Text`. An integer table serves each of `SmallInt`, `Integer` and `BigInt`.
/// Both also serve each `sql_type`. [`super::stand_ins`] explains the block that imports all of diesel.
#[doc(hidden)]
#[macro_export]
macro_rules! __diesel {
    (
        target: $target:ty, table: $table:ty, kind: text, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, options: [$(sql_type = $sql:ty,)*], $($rest:tt)*
    ) => {
        const _: () = {
            use ::diesel::backend::Backend as __Backend;
            use ::diesel::deserialize::{self as __deserialize, FromSql as __FromSql};
            use ::diesel::serialize::{self as __serialize, Output as __Output, ToSql as __ToSql};
            use ::diesel::sql_types::Text as __Text;

            $crate::__diesel!(@each text [$($generics)*] [$($bounds)*] $target, $table, $reads, $writes,
                [__Text] $([$sql])*
            );
        };
    };

    (
        target: $target:ty, table: $table:ty, kind: integer, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, options: [$(sql_type = $sql:ty,)*], $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::sql as __sql;
            use ::diesel::backend::Backend as __Backend;
            use ::diesel::deserialize::{self as __deserialize, FromSql as __FromSql};
            use ::diesel::serialize::{self as __serialize, Output as __Output, ToSql as __ToSql};

            $crate::__diesel!(@each integer [$($generics)*] [$($bounds)*] $target, $table, $reads, $writes,
                [::diesel::sql_types::SmallInt, i16, i64]
                [::diesel::sql_types::Integer, i32, i64]
                [::diesel::sql_types::BigInt, i64, i64]
                $([$sql, <$sql as __MysqlInteger>::Column, i128])*
            );
            $crate::__diesel!(@backends $table);
        };
    };

    (@each $kind:tt $generics:tt $bounds:tt $target:ty, $table:ty, $reads:tt, $writes:tt, $($sql:tt)*) => {$(
        $crate::__when!($writes { $crate::__diesel!(@to_sql $kind $sql $generics $bounds $target, $table); });
        $crate::__when!($reads { $crate::__diesel!(@from_sql $kind $sql $generics $bounds $target, $table); });
    )*};

    // The label of a native enum is sent and received as text is.
    (@to_sql text [$sql:ty] [$($generics:tt)*] [$($bounds:tt)*] $target:ty, $table:ty) => {
        impl<$($generics)* __DB: __Backend> __ToSql<$sql, __DB> for $target
        where
            $($bounds)*
            Self: ::core::fmt::Debug,
            str: __ToSql<__Text, __DB>,
        {
            fn to_sql<'__b>(&'__b self, out: &mut __Output<'__b, '_, __DB>) -> __serialize::Result {
                <str as __ToSql<__Text, __DB>>::to_sql($crate::__to_store!($table, self), out)
            }
        }
    };

    // Diesel lends stored text only as a raw pointer, so it is read as a `String`.
    (@from_sql text [$sql:ty] [$($generics:tt)*] [$($bounds:tt)*] $target:ty, $table:ty) => {
        impl<$($generics)* __DB: __Backend> __FromSql<$sql, __DB> for $target
        where
            $($bounds)*
            ::std::string::String: __FromSql<__Text, __DB>,
        {
            fn from_sql(stored: __DB::RawValue<'_>) -> __deserialize::Result<Self> {
                let stored = <::std::string::String as __FromSql<__Text, __DB>>::from_sql(stored)?;
                ::core::result::Result::Ok(<$table>::read(&stored)?)
            }
        }
    };

    (@to_sql integer [$sql:ty, $column:ty, $wide:ty] [$($generics:tt)*] [$($bounds:tt)*] $target:ty, $table:ty) => {
        impl<$($generics)* __DB> __ToSql<$sql, __DB> for $target
        where
            $($bounds)*
            Self: ::core::fmt::Debug,
            __DB: __Numbers<$sql, $column, $wide>,
        {
            fn to_sql<'__b>(&'__b self, out: &mut __Output<'__b, '_, __DB>) -> __serialize::Result {
                __DB::bind(__sql::fit(<$table>::TABLE, $crate::__to_store!($table, self))?, out)
            }
        }
    };

    (@from_sql integer [$sql:ty, $column:ty, $wide:ty] [$($generics:tt)*] [$($bounds:tt)*] $target:ty, $table:ty) => {
        impl<$($generics)* __DB> __FromSql<$sql, __DB> for $target
        where
            $($bounds)*
            __DB: __Numbers<$sql, $column, $wide>,
        {
            fn from_sql(stored: __DB::RawValue<'_>) -> __deserialize::Result<Self> {
                ::core::result::Result::Ok(__sql::read(<$table>::TABLE, __DB::read(stored)?, <$table>::read)?)
            }
        }
    };

    // `ToSql` wants a number that outlives the call, and each backend has its own way around that. Each
    // also has its own way to make a number of what is none. A number is sent as `Column`, and read as `Wide`.
    (@backends $table:ty) => {
        #[diagnostic::on_unimplemented(message = "an integer table serves only diesel's own backends, not `{Self}`")]
        pub trait __Numbers<Sql, Column, Wide>: __Backend {
            fn bind(number: Column, out: &mut __Output<'_, '_, Self>) -> __serialize::Result;
            fn read(stored: Self::RawValue<'_>) -> __deserialize::Result<Wide>;
        }

        #[diagnostic::on_unimplemented(
            message = "an integer table cannot serve `{Self}`; name `TinyInt` or an `Unsigned`, or use a `str` table"
        )]
        pub trait __MysqlInteger {
            type Column;
        }

        const _: () = {
            use $crate::__private::libraries::stand_ins::diesel::*;
            const _: () = {
                use ::diesel::{sql_types::*, *};

                impl __MysqlInteger for TinyInt { type Column = i8; }
                impl __MysqlInteger for Unsigned<TinyInt> { type Column = u8; }
                impl __MysqlInteger for Unsigned<SmallInt> { type Column = u16; }
                impl __MysqlInteger for Unsigned<Integer> { type Column = u32; }
                impl __MysqlInteger for Unsigned<BigInt> { type Column = u64; }

                $crate::__diesel!(@postgres);
                $crate::__diesel!(@mysql mysql::Mysql, mysql::MysqlValue<'b>, $table);
                $crate::__diesel!(@mysql mariadb::Mariadb, mariadb::MariadbValue<'b>, $table);
                $crate::__diesel!(@sqlite SmallInt i16 as i32, $table);
                $crate::__diesel!(@sqlite Integer i32 as i32, $table);
                $crate::__diesel!(@sqlite BigInt i64 as i64, $table);
            };
        };
    };

    (@postgres) => {
        impl<Sql, Column> __Numbers<Sql, Column, i64> for pg::Pg
        where
            for<'b> Self: __Backend<
                RawValue<'b> = pg::PgValue<'b>,
                BindCollector<'b> = query_builder::bind_collector::RawBytesBindCollector<Self>,
            >,
            Column: __ToSql<Sql, Self> + __FromSql<Sql, Self> + ::core::convert::Into<i64>,
        {
            fn bind(number: Column, out: &mut __Output<'_, '_, Self>) -> __serialize::Result {
                number.to_sql(&mut out.reborrow())
            }

            // Diesel's own integers would read any value that has as many bytes.
            fn read(stored: <Self as __Backend>::RawValue<'_>) -> __deserialize::Result<i64> {
                let oid: u32 = stored.get_oid().get();
                if !__sql::may_hold_integers(oid) {
                    let message = ::std::format!("expected an integer, found a value of the type with OID {oid}");
                    return ::core::result::Result::Err(message.into());
                }
                Column::from_sql(stored).map(Column::into)
            }
        }
    };

    (@mysql $backend:ty, $raw:ty, $table:ty) => {
        impl<Sql, Column, Wide> __Numbers<Sql, Column, Wide> for $backend
        where
            for<'b> Self: __Backend<
                RawValue<'b> = $raw,
                BindCollector<'b> = query_builder::bind_collector::RawBytesBindCollector<Self>,
            >,
            for<'b> f64: __FromSql<Double, Self>,
            Column: __ToSql<Sql, Self> + __FromSql<Sql, Self> + __sql::Integer + ::core::convert::Into<Wide>,
        {
            fn bind(number: Column, out: &mut __Output<'_, '_, Self>) -> __serialize::Result {
                number.to_sql(&mut out.reborrow())
            }

            // Diesel's own integers would read 1.9 as 1.
            fn read(stored: <Self as __Backend>::RawValue<'_>) -> __deserialize::Result<Wide> {
                let uncut = <f64 as __FromSql<Double, Self>>::from_sql(::core::clone::Clone::clone(&stored))?;
                let number: Column = Column::from_sql(stored)?;
                if number.widen() as f64 != uncut {
                    return ::core::result::Result::Err($crate::UnknownValue::new(<$table>::TABLE, uncut).into());
                }
                ::core::result::Result::Ok(number.into())
            }
        }
    };

    (@sqlite $sql:ident $column:ty as $bound:ty, $table:ty) => {
        impl __Numbers<$sql, $column, i64> for sqlite::Sqlite
        where
            for<'b> Self: __Backend<RawValue<'b> = sqlite::SqliteValue<'b, 'b, 'b>>,
            for<'b> $bound: ::core::convert::Into<
                <<Self as __Backend>::BindCollector<'b> as query_builder::BindCollector<'b, Self>>::Buffer,
            >,
            for<'b> ::std::string::String: __FromSql<Text, Self>,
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
                let text = <::std::string::String as __FromSql<Text, Self>>::from_sql(stored)?;
                let error = $crate::UnknownValue::new(<$table>::TABLE, $crate::Excerpt::new(&text));
                ::core::result::Result::Err(error.into())
            }
        }
    };
}
