const GONE: u16 = 410;
#[mapping(http:u16, by_discriminant, no_from, derive(Serialize, Deserialize))]
pub enum Outcome {
    Created = 200 + 1,
    #[mapping(http = GONE|500..= 599)]
    Failed,
}
const _: () = {
    impl Outcome {
        /**Finds the variant that a value of table `http` means.

| `Outcome` | `http` in | `http` out |
|---|---|---|
| `Created` | `Created as u16` | `Created as u16` |
| `Failed` | `GONE`, `500..=599` | `GONE` |

# Errors
If the value means no variant.*/
        #[inline]
        pub const fn try_from_http(
            value: u16,
        ) -> ::core::result::Result<Self, ::dispatch_core::UnknownValue<u16>> {
            const __CONST_GONE: u16 = GONE;
            ::core::result::Result::Ok(
                match value {
                    __DISCRIMINANT_Created_http => Self::Created,
                    __CONST_GONE | 500..=599 => Self::Failed,
                    _ => {
                        return ::core::result::Result::Err(
                            ::dispatch_core::UnknownValue::new(&__TABLES[0], value),
                        );
                    }
                },
            )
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
        const __EXACT: ::core::primitive::isize = 200 + 1;
        const _: () = if !(__EXACT as u16 as ::core::primitive::isize == __EXACT
            && (__EXACT > 0) == (__EXACT as u16 > 0))
        {
            {
                ::core::panicking::panic_display(
                    &"`Created as u16` is out of range; widen table `http` beyond `u16`, or write `http = number` here",
                );
            }
        };
        __EXACT as u16
    };
    const _: () = {
        use ::dispatch_core::__private::claims as __claims;
        static __CLAIMS: [__claims::Claim; 3] = [
            __claims::Claim::numbers(
                __DISCRIMINANT_Created_http as u16 as ::core::primitive::u128,
                __DISCRIMINANT_Created_http as u16 as ::core::primitive::u128,
                <u16>::MIN != 0,
                "`Created as u16` on `Created`",
            ),
            __claims::Claim::numbers(
                GONE as u16 as ::core::primitive::u128,
                GONE as u16 as ::core::primitive::u128,
                <u16>::MIN != 0,
                "`GONE` on `Failed`",
            ),
            __claims::Claim::numbers(
                500 as u16 as ::core::primitive::u128,
                599 as u16 as ::core::primitive::u128,
                <u16>::MIN != 0,
                "`500..=599` on `Failed`",
            ),
        ];
        static __RIVALS: [__claims::Rival; 3] = __claims::rivals(&__CLAIMS, false);
        const _: () = if let ::core::option::Option::Some(__rival) = __RIVALS[0] {
            {
                ::core::panicking::panic_display(
                    &__claims::doubled("http", &__CLAIMS[0], &__CLAIMS[__rival]).as_str(),
                );
            }
        };
        const _: () = if let ::core::option::Option::Some(__rival) = __RIVALS[1] {
            {
                ::core::panicking::panic_display(
                    &__claims::doubled("http", &__CLAIMS[1], &__CLAIMS[__rival]).as_str(),
                );
            }
        };
        const _: () = if let ::core::option::Option::Some(__rival) = __RIVALS[2] {
            {
                ::core::panicking::panic_display(
                    &__claims::doubled("http", &__CLAIMS[2], &__CLAIMS[__rival]).as_str(),
                );
            }
        };
    };
    impl ::dispatch_core::__private::serde::Serialize for Outcome {
        fn serialize<__S: ::dispatch_core::__private::serde::Serializer>(
            &self,
            serializer: __S,
        ) -> ::core::result::Result<__S::Ok, __S::Error> {
            ::dispatch_core::__private::serde::Serialize::serialize(
                &Outcome::to_http(self),
                serializer,
            )
        }
    }
    impl<'__de> ::dispatch_core::__private::serde::Deserialize<'__de> for Outcome {
        fn deserialize<__D: ::dispatch_core::__private::serde::Deserializer<'__de>>(
            deserializer: __D,
        ) -> ::core::result::Result<Self, __D::Error> {
            ::dispatch_core::__private::serde::read_int(
                deserializer,
                &__TABLES[0],
                |value| Outcome::try_from_http(value),
            )
        }
    }
    impl ::dispatch_core::EnumMapping for Outcome {
        const TABLES: &'static [::dispatch_core::Table] = &__TABLES;
    }
    static __TABLES: [::dispatch_core::Table; 1] = [
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Outcome",
                "http",
                &[
                    __Row::One(
                        "Created",
                        __Value::Unsigned(
                            __DISCRIMINANT_Created_http as u16 as ::core::primitive::u64,
                        ),
                    ),
                    __Row::OutAndIn(
                        "Failed",
                        &[
                            __Value::Unsigned(GONE as u16 as ::core::primitive::u64),
                            __Value::Unsigned(GONE as u16 as ::core::primitive::u64),
                            __Value::Source("500..=599"),
                        ],
                    ),
                ],
                &[],
            )
        },
    ];
};
