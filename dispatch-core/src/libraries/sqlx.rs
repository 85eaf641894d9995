//! `derive(Sqlx)`, for sqlx 0.9.

/// `sqlx::postgres` exists only with a feature of sqlx, which no macro can ask about. So it is named
/// under `use ::sqlx::*`, where it hides [`without_postgres`] if it is there.
#[doc(hidden)]
#[macro_export]
macro_rules! __sqlx {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: [$($arguments:tt)*], bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, options: [$(type_name = $type_name:expr)?], $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::sql as __sql;
            use ::sqlx::error::BoxDynError as __Error;

            // What is bound, and what a stored value is read as.
            type __Bound<'a> = $crate::__sqlx!(@if_text $kind { &'a str } { <$value as __sql::Integer>::Column });
            type __Stored<'a> = $crate::__sqlx!(@if_text $kind { &'a str } { i64 });

            // The enum, under a name that `use ::sqlx::*` cannot hide.
            type __Target<$($generics)*> = $target;

            impl<$($generics)* __DB: __Columns> ::sqlx::Type<__DB> for $target
            where
                $($bounds)*
                __Bound<'static>: ::sqlx::Type<__DB>,
            {
                fn type_info() -> __DB::TypeInfo {
                    __named::<__DB>().unwrap_or_else(<__Bound<'static> as ::sqlx::Type<__DB>>::type_info)
                }

                fn compatible(ty: &__DB::TypeInfo) -> bool {
                    <__DB as __Columns>::holds_values(ty) || __named::<__DB>().is_some_and(|named| named == *ty)
                }
            }

            $crate::__when!($writes {
                impl<'__q, $($generics)* __DB: ::sqlx::Database> ::sqlx::Encode<'__q, __DB> for $target
                where
                    $($bounds)*
                    for<'__a> __Bound<'__a>: ::sqlx::Encode<'__a, __DB>,
                {
                    fn encode_by_ref(
                        &self,
                        buffer: &mut __DB::ArgumentBuffer,
                    ) -> ::core::result::Result<::sqlx::encode::IsNull, __Error> {
                        let value = <$table>::write(self)?;
                        let bound: __Bound<'_> =
                            $crate::__sqlx!(@if_text $kind { value } { __sql::fit(<$table>::TABLE, value)? });
                        ::sqlx::Encode::<__DB>::encode(bound, buffer)
                    }
                }
            });

            $crate::__when!($reads {
                impl<'__r, $($generics)* __DB: __Columns> ::sqlx::Decode<'__r, __DB> for $target
                where
                    $($bounds)*
                    __Bound<'static>: ::sqlx::Type<__DB>,
                    __Stored<'__r>: ::sqlx::Decode<'__r, __DB>,
                {
                    fn decode(stored: __DB::ValueRef<'__r>) -> ::core::result::Result<Self, __Error> {
                        // SQLite would give "" or 0 for NULL, and 0 for text. `query_as!` checks neither.
                        if ::sqlx::ValueRef::is_null(&stored) {
                            return ::core::result::Result::Err(::sqlx::error::UnexpectedNullError.into());
                        }
                        $crate::__sqlx!(@if_text $kind {} {{
                            let ty = ::sqlx::ValueRef::type_info(&stored);
                            if !<__DB as __Columns>::holds_values(&ty) {
                                let error = ::sqlx::error::mismatched_types::<__DB, Self>(&ty);
                                return ::core::result::Result::Err(error);
                            }
                        }});
                        let stored = <__Stored<'__r> as ::sqlx::Decode<'__r, __DB>>::decode(stored)?;
                        ::core::result::Result::Ok($crate::__sqlx!(@if_text $kind
                            { <$table>::read(stored)? }
                            { __sql::read(<$table>::TABLE, stored, <$table>::read)? }
                        ))
                    }
                }
            });

            // A database with columns that the table can be read from.
            pub trait __Columns: ::sqlx::Database {
                fn holds_values(ty: &Self::TypeInfo) -> bool;
            }

            $crate::__sqlx!(@if_text $kind
                { $crate::__sqlx!(@columns __Columns: [&'static str]); }
                { $crate::__sqlx!(@columns __Columns: [i16, i32, i64]); }
            );

            // The type that `type_name` names, if there is one and the database is PostgreSQL.
            fn __named<DB: ::sqlx::Database>() -> ::core::option::Option<DB::TypeInfo> {
                use $crate::__private::libraries::without_postgres as postgres;
                let named: &dyn ::core::any::Any = &{
                    use ::sqlx::*;
                    postgres::PgTypeInfo::with_name(__TYPE_NAME.first()?)
                };
                named.downcast_ref().cloned()
            }

            const __TYPE_NAME: &[&str] = &[$($type_name)?];

            const _: () = {
                use $crate::__private::libraries::without_postgres as postgres;
                const _: () = {
                    use ::sqlx::*;

                    impl<$($generics)*> postgres::PgHasArrayType for __Target<$($arguments)*> where $($bounds)* {
                        fn array_type_info() -> postgres::PgTypeInfo {
                            match __TYPE_NAME {
                                [name] => postgres::PgTypeInfo::array_of(name),
                                _ => <__Bound<'_> as postgres::PgHasArrayType>::array_type_info(),
                            }
                        }

                        fn array_compatible(ty: &postgres::PgTypeInfo) -> bool {
                            *ty == <Self as postgres::PgHasArrayType>::array_type_info()
                                || $crate::__sqlx!(@if_text $kind
                                    { $crate::__sqlx!(@arrays postgres, ty: [&str]) }
                                    { $crate::__sqlx!(@arrays postgres, ty: [i16, i32, i64]) }
                                )
                        }
                    }
                };
            };
        };
    };

    (@if_text text { $($text:tt)* } $integer:tt) => { $($text)* };
    (@if_text integer $text:tt { $($integer:tt)* }) => { $($integer)* };

    (@columns $trait:ident: [$($column:ty),*]) => {
        impl<DB: ::sqlx::Database> $trait for DB where $($column: ::sqlx::Type<DB>),* {
            fn holds_values(ty: &DB::TypeInfo) -> bool {
                $(<$column as ::sqlx::Type<DB>>::compatible(ty))||*
            }
        }
    };

    (@arrays $postgres:ident, $ty:ident: [$($element:ty),*]) => {
        $(<$element as $postgres::PgHasArrayType>::array_compatible($ty))||*
    };
}

/// As much of `sqlx::postgres` as the macro needs to compile. No database has this `PgTypeInfo`.
pub mod without_postgres {
    #[derive(PartialEq)]
    pub struct PgTypeInfo;

    impl PgTypeInfo {
        pub fn with_name(_: &'static str) -> Self {
            Self
        }

        pub fn array_of(_: &'static str) -> Self {
            Self
        }
    }

    pub trait PgHasArrayType {
        fn array_type_info() -> PgTypeInfo {
            PgTypeInfo
        }

        fn array_compatible(_: &PgTypeInfo) -> bool {
            false
        }
    }

    impl PgHasArrayType for &str {}
    impl PgHasArrayType for i16 {}
    impl PgHasArrayType for i32 {}
    impl PgHasArrayType for i64 {}
}
