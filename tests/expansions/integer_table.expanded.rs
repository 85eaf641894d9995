const GONE: u16 = 410;
#[mapping(http:u16, by_discriminant, no_from, derive(Serialize, Deserialize))]
pub enum Outcome {
    Created = 200 + 1,
    #[mapping(http = GONE|500..= 599)]
    Failed,
}
const _: () = {
    use ::dispatch_core::__private::mapping as __;
    impl Outcome {
        /**Finds the variant that a value of table `http` means. It fails if the value means no variant.

| `Outcome` | `http` in | `http` out |
|---|---|---|
| `Created` | `Created as u16` | `Created as u16` |
| `Failed` | `GONE`, `500..=599` | `GONE` |*/
        #[inline]
        pub const fn try_from_http(
            value: u16,
        ) -> __::Result<Self, __::UnknownValue<u16>> {
            let __found: Self = {
                const __CONST_GONE: u16 = GONE;
                match value {
                    __DISCRIMINANT_Created_http => Self::Created,
                    __CONST_GONE | 500..=599 => Self::Failed,
                    _ => return __::unknown(&__TABLES[0], value),
                }
            };
            __::Ok(__found)
        }
        ///The value of this variant in table `http`, which [`Self::try_from_http`] lists.
        #[inline]
        pub const fn to_http(&self) -> u16 {
            match self {
                Self::Created => __DISCRIMINANT_Created_http,
                Self::Failed => GONE,
            }
        }
    }
    const __DISCRIMINANT_Created_http: u16 = {
        const __EXACT: __::isize = 200 + 1;
        const _: () = __::require(
            __EXACT as u16 as __::isize == __EXACT
                && (__EXACT > 0) == (__EXACT as u16 > 0),
            "`Created as u16` is out of range; widen table `http` beyond `u16`, or write `http = number` here",
        );
        __EXACT as u16
    };
    static __CLAIMS_http: [__::Claim; 3] = [
        __::Integer::<
            u16,
        >::claim(
            __DISCRIMINANT_Created_http,
            __DISCRIMINANT_Created_http,
            "`Created as u16` on `Created`",
        ),
        __::Integer::<u16>::claim(GONE, GONE, "`GONE` on `Failed`"),
        __::Integer::<u16>::claim(500, 599, "`500..=599` on `Failed`"),
    ];
    static __RIVALS_http: __::Rivals<3> = __::Rivals::among("http", &__CLAIMS_http);
    const _: () = __::require_no_rival(&__RIVALS_http, 0);
    const _: () = __::require_no_rival(&__RIVALS_http, 1);
    const _: () = __::require_no_rival(&__RIVALS_http, 2);
    #[automatically_derived]
    impl __::serde::Serialize for Outcome {
        fn serialize<__S: __::serde::Serializer>(
            &self,
            serializer: __S,
        ) -> __::Result<__S::Ok, __S::Error> {
            __::serde::Serialize::serialize(&Outcome::to_http(self), serializer)
        }
    }
    #[automatically_derived]
    impl<'__de> __::serde::Deserialize<'__de> for Outcome {
        fn deserialize<__D: __::serde::Deserializer<'__de>>(
            deserializer: __D,
        ) -> __::Result<Self, __D::Error> {
            __::serde::read_int(
                deserializer,
                &__TABLES[0],
                |value| Outcome::try_from_http(value),
            )
        }
    }
    const __ROWS_http: &[__::Row] = &[
        __::Row::One("Created", __::Integer::<u16>::value(__DISCRIMINANT_Created_http)),
        __::Row::Many(
            "Failed",
            &[__::Integer::<u16>::value(GONE), __::Source("500..=599")],
        ),
    ];
    #[automatically_derived]
    impl __::EnumMapping for Outcome {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 1] = [__::Table::new("Outcome", "http", __ROWS_http)];
};
