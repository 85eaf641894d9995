//! `derive(Rusqlite)`.

#[doc(hidden)]
#[macro_export]
macro_rules! __rusqlite {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, $($rest:tt)*
    ) => {
        $crate::__when!($writes {
            impl<$($generics)*> ::rusqlite::types::ToSql for $target where $($bounds)* {
                fn to_sql(&self) -> ::rusqlite::Result<::rusqlite::types::ToSqlOutput<'_>> {
                    let value = <$table>::write(self)
                        .map_err(|error| ::rusqlite::Error::ToSqlConversionFailure(error.into()))?;
                    ::core::result::Result::Ok($crate::__rusqlite!(@bind $kind $table, value).into())
                }
            }
        });

        $crate::__when!($reads {
            impl<$($generics)*> ::rusqlite::types::FromSql for $target where $($bounds)* {
                fn column_result(stored: ::rusqlite::types::ValueRef<'_>) -> ::rusqlite::types::FromSqlResult<Self> {
                    $crate::__rusqlite!(@read $kind $table, stored)
                        .map_err(|error| ::rusqlite::types::FromSqlError::Other(error.into()))
                }
            }
        });
    };

    (@bind text $table:ty, $value:ident) => { $value };
    (@bind integer $table:ty, $value:ident) => {
        $crate::__private::libraries::sql::fit::<i64>(<$table>::TABLE, $value)
            .map_err(|error| ::rusqlite::Error::ToSqlConversionFailure(error.into()))?
    };

    (@read text $table:ty, $stored:ident) => { <$table>::read($stored.as_str()?) };
    (@read integer $table:ty, $stored:ident) => {
        $crate::__private::libraries::sql::read(<$table>::TABLE, $stored.as_i64()?, <$table>::read)
    };
}
