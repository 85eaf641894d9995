//! `derive(Sqlx)`, for sqlx 0.8 and 0.9.

/// The versions differ in a lifetime of `ArgumentBuffer`, so the table says which one it serves.
/// [`super::stand_ins`] explains the blocks with `use ::sqlx::*`.
#[doc(hidden)]
#[macro_export]
macro_rules! __sqlx {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: [$($arguments:tt)*], bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt,
        options: [$(version = $version:tt,)? $(type_name = $type_name:literal,)?], $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::sql as __sql;
            use ::sqlx::error::BoxDynError as __Error;

            // What gives the SQL type, what is bound, and what a stored value is read as.
            type __Column = $crate::__if_text!($kind { &'static str } else { <$value as __sql::Integer>::Column });
            type __Bound<'a> = $crate::__if_text!($kind { $crate::__sqlx!(@text 'a $($version)?) } else { __Column });
            type __Stored<'a> = $crate::__if_text!($kind { __Bound<'a> } else { i64 });

            // The enum, under a name that `use ::sqlx::*` cannot hide.
            type __Target<$($generics)*> = $target;

            impl<$($generics)* __DB: __Columns> ::sqlx::Type<__DB> for $target
            where
                $($bounds)*
                __Column: ::sqlx::Type<__DB>,
            {
                fn type_info() -> __DB::TypeInfo {
                    __named::<__DB>().unwrap_or_else(<__Column as ::sqlx::Type<__DB>>::type_info)
                }

                fn compatible(ty: &__DB::TypeInfo) -> bool {
                    <__DB as __Columns>::holds_values(ty)
                        || $crate::__if_text!($kind {
                            __named::<__DB>().is_some_and(|named| named == *ty)
                        } else {
                            __unsigned::<__DB>(ty).is_some()
                        })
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
                        buffer: &mut $crate::__sqlx!(@buffer __DB '__q $($version)?),
                    ) -> ::core::result::Result<::sqlx::encode::IsNull, __Error> {
                        let value = $crate::__to_store!($table, self);
                        let bound: __Bound<'_> =
                            $crate::__if_text!($kind { value.into() } else { __sql::fit(<$table>::TABLE, value)? });
                        ::sqlx::Encode::<__DB>::encode(bound, buffer)
                    }
                }
            });

            $crate::__when!($reads {
                impl<'__r, $($generics)* __DB: __Columns> ::sqlx::Decode<'__r, __DB> for $target
                where
                    $($bounds)*
                    __Column: ::sqlx::Type<__DB>,
                    __Stored<'__r>: ::sqlx::Decode<'__r, __DB>,
                {
                    fn decode(stored: __DB::ValueRef<'__r>) -> ::core::result::Result<Self, __Error> {
                        // SQLite would give "" or 0 for NULL, which `query_as!` does not check.
                        if ::sqlx::ValueRef::is_null(&stored) {
                            return ::core::result::Result::Err(::sqlx::error::UnexpectedNullError.into());
                        }
                        ::core::result::Result::Ok($crate::__sqlx!(@decode $kind $table, stored))
                    }
                }
            });

            // A database with columns that the table can be read from.
            pub trait __Columns: ::sqlx::Database {
                fn holds_values(ty: &Self::TypeInfo) -> bool;
            }

            $crate::__if_text!($kind {
                $crate::__sqlx!(@columns __Columns: [&'static str]);
            } else {
                $crate::__sqlx!(@columns __Columns: [i16, i32, i64]);
                $crate::__sqlx!(@unsigned);
            });

            // The type that `type_name` names, if there is one and the database is PostgreSQL.
            fn __named<DB: ::sqlx::Database>() -> ::core::option::Option<DB::TypeInfo> {
                use $crate::__private::libraries::stand_ins::sqlx::postgres;
                let named: &dyn ::core::any::Any = &{
                    use ::sqlx::*;
                    postgres::PgTypeInfo::with_name(__TYPE_NAME.first()?)
                };
                named.downcast_ref().cloned()
            }

            const __TYPE_NAME: &[&str] = &[$($type_name)?];

            const _: () = {
                use $crate::__private::libraries::stand_ins::sqlx::postgres;
                const _: () = {
                    use ::sqlx::*;

                    impl<$($generics)*> postgres::PgHasArrayType for __Target<$($arguments)*> where $($bounds)* {
                        fn array_type_info() -> postgres::PgTypeInfo {
                            match __TYPE_NAME {
                                [name] => postgres::PgTypeInfo::array_of(name),
                                _ => <__Column as postgres::PgHasArrayType>::array_type_info(),
                            }
                        }

                        fn array_compatible(ty: &postgres::PgTypeInfo) -> bool {
                            *ty == <Self as postgres::PgHasArrayType>::array_type_info()
                                || $crate::__if_text!($kind {
                                    $crate::__sqlx!(@arrays postgres, ty: [&str])
                                } else {
                                    $crate::__sqlx!(@arrays postgres, ty: [i16, i32, i64])
                                })
                        }
                    }
                };
            };
        };
    };

    // In 0.8, SQLite and `Any` keep a bound string for longer than a value lends it, and `Any` lends none.
    (@text $lifetime:lifetime "0.8") => { ::std::string::String };
    (@text $lifetime:lifetime $("0.9")?) => { &$lifetime str };

    (@buffer $database:ident $lifetime:lifetime "0.8") => { $database::ArgumentBuffer<$lifetime> };
    (@buffer $database:ident $lifetime:lifetime $("0.9")?) => { $database::ArgumentBuffer };

    (@decode text $table:ty, $stored:ident) => {{
        let is_padded: bool = __DB::NAME == "PostgreSQL" && $crate::__sqlx!(@type_is "CHAR", $stored);
        let text = <__Stored<'_> as ::sqlx::Decode<'_, __DB>>::decode($stored)?;
        <$table>::read(if is_padded { __sql::unpadded(<$table>::TABLE, &text) } else { &text })?
    }};

    (@decode integer $table:ty, $stored:ident) => {{
        let ty = ::sqlx::ValueRef::type_info(&$stored);
        if let ::core::option::Option::Some(unsigned) = __unsigned::<__DB>(&ty) {
            let number: u64 = (unsigned.decode)($stored)?;
            return ::core::result::Result::Ok(__sql::read(<$table>::TABLE, number, <$table>::read)?);
        }
        // SQLite would give 0 for text. A field of a composite that PostgreSQL sends as text has the
        // type "?", and is parsed strictly.
        if !<__DB as __Columns>::holds_values(&ty) && !$crate::__sqlx!(@type_is "?", $stored) {
            return ::core::result::Result::Err(::sqlx::error::mismatched_types::<__DB, Self>(&ty));
        }
        let number: i64 = ::sqlx::Decode::<'_, __DB>::decode($stored)?;
        __sql::read(<$table>::TABLE, number, <$table>::read)?
    }};

    (@type_is $name:literal, $stored:ident) => {
        ::sqlx::TypeInfo::name(&*::sqlx::ValueRef::type_info(&$stored)) == $name
    };

    // An impl for every database cannot ask for `u64`, which PostgreSQL lacks. So the way to read one is
    // made for MySQL, and found again by its type.
    (@unsigned) => {
        struct __Unsigned<DB: ::sqlx::Database> {
            holds: fn(&DB::TypeInfo) -> bool,
            decode: fn(DB::ValueRef<'_>) -> ::core::result::Result<u64, __Error>,
        }

        struct __Driver<DB>(::core::marker::PhantomData<DB>);

        impl<DB: ::sqlx::Database> __Driver<DB>
        where
            u64: ::sqlx::Type<DB> + for<'r> ::sqlx::Decode<'r, DB>,
        {
            fn unsigned(self) -> __Unsigned<DB> {
                __Unsigned {
                    holds: <u64 as ::sqlx::Type<DB>>::compatible,
                    decode: |stored| <u64 as ::sqlx::Decode<'_, DB>>::decode(stored),
                }
            }
        }

        fn __unsigned<DB: ::sqlx::Database>(ty: &DB::TypeInfo) -> ::core::option::Option<__Unsigned<DB>> {
            use $crate::__private::libraries::stand_ins::sqlx::*;
            let of_mysql: &dyn ::core::any::Any = &{
                use ::sqlx::*;
                __Driver::<mysql::MySql>(::core::marker::PhantomData).unsigned()
            };
            let &__Unsigned::<DB> { holds, decode } = of_mysql.downcast_ref()?;
            holds(ty).then_some(__Unsigned { holds, decode })
        }
    };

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
