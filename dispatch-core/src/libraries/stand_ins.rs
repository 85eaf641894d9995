//! As much of a library's drivers as our macros need to compile without them.
//!
//! A driver exists only with a feature of its library, which no macro can ask about. So a macro imports
//! these stand-ins, and in an inner block all of the library, whose modules then hide those of the same name.

/// An impl for one of these backends has bounds that never hold, which the compiler permits after `for<'b>`.
pub mod diesel {
    pub struct Unsigned<Sql>(Sql);

    pub mod pg {
        use core::num::NonZeroU32;

        pub struct Pg;

        pub struct PgValue<'a>(&'a NonZeroU32);

        impl PgValue<'_> {
            pub fn get_oid(&self) -> NonZeroU32 {
                *self.0
            }
        }
    }

    pub mod mysql {
        pub struct Mysql;

        pub type MysqlValue<'a> = &'a ();
    }

    pub mod mariadb {
        pub struct Mariadb;

        pub type MariadbValue<'a> = &'a ();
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

/// No database has one of these types, so a downcast from them never succeeds.
pub mod sqlx {
    /// Answers a call of `unsigned` where the method of that name does not apply, for want of a driver.
    pub trait WithoutDriver: Sized {
        fn unsigned(self) {}
    }

    impl<T> WithoutDriver for T {}

    pub mod mysql {
        pub struct MySql;
    }

    pub mod postgres {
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
}
