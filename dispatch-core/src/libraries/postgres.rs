//! `derive(Postgres)`, for postgres-types 0.2, on which tokio-postgres and postgres are built.

/// The server names the type of each parameter, so an integer is written in the width of its column.
#[doc(hidden)]
#[macro_export]
macro_rules! __postgres {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, options: [$(type_name = $type_name:literal,)?], $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::sql as __sql;
            use ::postgres_types::{FromSql as __FromSql, Kind as __Kind, ToSql as __ToSql, Type as __Type};

            type __Error = ::std::boxed::Box<dyn ::core::error::Error + ::core::marker::Send + ::core::marker::Sync>;

            $crate::__when!($writes {
                impl<$($generics)*> __ToSql for $target where $($bounds)* Self: ::core::fmt::Debug {
                    fn to_sql(
                        &self,
                        ty: &__Type,
                        out: &mut ::postgres_types::private::BytesMut,
                    ) -> ::core::result::Result<::postgres_types::IsNull, __Error> {
                        let ty: &__Type = __base(ty);
                        let value = $crate::__to_store!($table, self);
                        $crate::__if_text!($kind {
                            __ToSql::to_sql(&value, ty, out)
                        } else {
                            match *ty {
                                __Type::INT2 => __ToSql::to_sql(&__sql::fit::<i16>(<$table>::TABLE, value)?, ty, out),
                                __Type::INT4 => __ToSql::to_sql(&__sql::fit::<i32>(<$table>::TABLE, value)?, ty, out),
                                _ => __ToSql::to_sql(&__sql::fit::<i64>(<$table>::TABLE, value)?, ty, out),
                            }
                        })
                    }

                    fn accepts(ty: &__Type) -> bool {
                        __holds_values(__base(ty))
                    }

                    ::postgres_types::to_sql_checked!();
                }
            });

            $crate::__when!($reads {
                impl<'__r, $($generics)*> __FromSql<'__r> for $target where $($bounds)* {
                    fn from_sql(ty: &__Type, stored: &'__r [u8]) -> ::core::result::Result<Self, __Error> {
                        let ty: &__Type = __base(ty);
                        ::core::result::Result::Ok($crate::__if_text!($kind {{
                            let text: &str = __FromSql::from_sql(ty, stored)?;
                            let is_padded: bool = *ty == __Type::BPCHAR;
                            <$table>::read(if is_padded { __sql::unpadded(<$table>::TABLE, text) } else { text })?
                        }} else {{
                            let number: i64 = match *ty {
                                __Type::INT2 => <i16 as __FromSql>::from_sql(ty, stored)?.into(),
                                __Type::INT4 => <i32 as __FromSql>::from_sql(ty, stored)?.into(),
                                _ => __FromSql::from_sql(ty, stored)?,
                            };
                            __sql::read(<$table>::TABLE, number, <$table>::read)?
                        }}))
                    }

                    fn accepts(ty: &__Type) -> bool {
                        __holds_values(__base(ty))
                    }
                }
            });

            // The type under any domains.
            fn __base(ty: &__Type) -> &__Type {
                if let __Kind::Domain(inner) = ty.kind() { __base(inner) } else { ty }
            }

            fn __holds_values(ty: &__Type) -> bool {
                $crate::__if_text!($kind {
                    <&str as __FromSql>::accepts(ty) $(
                        || (::core::matches!(ty.kind(), __Kind::Enum(_))
                            && __sql::names_type($type_name, ty.schema(), ty.name()))
                    )?
                } else {
                    ::core::matches!(*ty, __Type::INT2 | __Type::INT4 | __Type::INT8)
                })
            }
        };
    };
}
