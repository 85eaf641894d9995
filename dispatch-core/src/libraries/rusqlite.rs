//! `derive(Rusqlite)`, for rusqlite 0.43 and 0.44.

/// The versions differ in the parameters of `to_sql`, so the table says which one it serves.
#[doc(hidden)]
#[macro_export]
macro_rules! __rusqlite {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, options: [$(version = $version:tt,)?], $($rest:tt)*
    ) => {
        $crate::__when!($writes {
            impl<$($generics)*> ::rusqlite::types::ToSql for $target where $($bounds)* {
                $crate::__rusqlite!(@to_sql $kind $table, $($version)?);
            }
        });

        $crate::__when!($reads {
            impl<$($generics)*> ::rusqlite::types::FromSql for $target where $($bounds)* {
                fn column_result(stored: ::rusqlite::types::ValueRef<'_>) -> ::rusqlite::types::FromSqlResult<Self> {
                    let read = $crate::__if_text!($kind {
                        <$table>::read(stored.as_str()?)
                    } else {
                        $crate::__private::libraries::sql::read(<$table>::TABLE, stored.as_i64()?, <$table>::read)
                    });
                    read.map_err(|error| ::rusqlite::types::FromSqlError::Other(error.into()))
                }
            }
        });
    };

    (@to_sql $kind:tt $table:ty, $("0.43")?) => {
        fn to_sql(&self) -> ::rusqlite::Result<::rusqlite::types::ToSqlOutput<'_>> {
            $crate::__rusqlite!(@bound $kind $table, self).map(::core::convert::Into::into)
        }
    };

    (@to_sql $kind:tt $table:ty, "0.44") => {
        fn to_sql(&self, place: ::rusqlite::types::Assign<'_>) -> ::rusqlite::Result<()> {
            ::rusqlite::types::ToSql::to_sql(&$crate::__rusqlite!(@bound $kind $table, self)?, place)
        }
    };

    // The `&str` or `i64` that stands for a value, or rusqlite's error.
    (@bound $kind:tt $table:ty, $value:expr) => {{
        let bound = || {
            let value = $crate::__to_store!($table, $value);
            ::core::result::Result::Ok($crate::__if_text!($kind {
                value
            } else {
                $crate::__private::libraries::sql::fit::<i64>(<$table>::TABLE, value)?
            }))
        };
        bound().map_err(::rusqlite::Error::ToSqlConversionFailure)
    }};
}
