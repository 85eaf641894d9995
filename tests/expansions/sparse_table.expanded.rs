#[mapping(code:u16, by_discriminant, no_from)]
#[mapping(name:str, rename_all = "snake_case", to_only)]
pub enum Status {
    Ok = 200,
    Found = 302,
    #[mapping(code = 404|410)]
    Gone = 404,
    #[mapping(code = 502|520..= 527)]
    BadGateway = 502,
}
const _: () = {
    impl Status {
        /**Finds the variant that a value of table `code` means.

| `Status` | `code` in | `code` out |
|---|---|---|
| `Ok` | `200` | `200` |
| `Found` | `302` | `302` |
| `Gone` | `404`, `410` | `404` |
| `BadGateway` | `502`, `520..=527` | `502` |

# Errors
If the value means no variant.*/
        #[inline]
        pub const fn try_from_code(
            value: u16,
        ) -> ::core::result::Result<Self, ::dispatch_core::UnknownValue<u16>> {
            ::core::result::Result::Ok(
                match __find_code(value) {
                    /// 200
                    0 => Self::Ok,
                    /// 302
                    1 => Self::Found,
                    /// 404 | 410
                    2 => Self::Gone,
                    /// 502 | 520..=527
                    3 => Self::BadGateway,
                    _ => {
                        return ::core::result::Result::Err(
                            ::dispatch_core::UnknownValue::new(&__TABLES[0], value),
                        );
                    }
                },
            )
        }
        ///The value of this variant in table `code`, which [`Self::try_from_code`] lists.
        #[inline]
        pub const fn to_code(&self) -> u16 {
            match self {
                Self::Ok => 200,
                Self::Found => 302,
                Self::Gone => 404,
                Self::BadGateway => 502,
            }
        }
        /**The value of this variant in table `name`.

| `Status` | `name` in | `name` out |
|---|---|---|
| `Ok` |  | `"ok"` |
| `Found` |  | `"found"` |
| `Gone` |  | `"gone"` |
| `BadGateway` |  | `"bad_gateway"` |*/
        #[inline]
        pub const fn to_name(&self) -> &'static str {
            {
                static __VALUES: [&str; 4] = [
                    /// Ok
                    "ok",
                    /// Found
                    "found",
                    /// Gone
                    "gone",
                    /// BadGateway
                    "bad_gateway",
                ];
                __VALUES[Self::__position(self)]
            }
        }
        #[inline(always)]
        const fn __position(&self) -> ::core::primitive::usize {
            __position_of(
                match self {
                    Self::Ok => 200,
                    Self::Found => 302,
                    Self::Gone => 404,
                    Self::BadGateway => 502,
                },
            )
        }
    }
    const __KEYS_code: &[(u16, u16, ::core::primitive::u16)] = &[
        (200, 200, 0),
        (302, 302, 1),
        (404, 404, 2),
        (410, 410, 2),
        (502, 502, 3),
        (520, 527, 3),
    ];
    #[inline(always)]
    const fn __find_code(value: u16) -> ::core::primitive::u16 {
        {
            use ::dispatch_core::index::integers as __index;
            const __SPANS: &[__index::Span] = &{
                let mut __spans = [__index::Span::BLANK; __KEYS_code.len()];
                let mut __at = 0;
                while __at < __spans.len() {
                    let __span = __KEYS_code[__at];
                    __spans[__at] = __index::Span {
                        low: __span.0 as ::core::primitive::u128,
                        high: __span.1 as ::core::primitive::u128,
                        row: __span.2,
                    };
                    __at += 1;
                }
                __spans
            };
            const __SHAPE: __index::Shape = __index::Shape::new(
                __SPANS,
                __index::Type::new(<u16>::MIN as ::core::primitive::u128, <u16>::BITS),
                true,
            );
            static __INDEX: __index::Index<{ __SHAPE.bytes }> = __index::Index::new(
                __SPANS,
                &__SHAPE,
            );
            const __SEED: ::core::option::Option<::core::primitive::u64> = __INDEX.seed;
            __INDEX.find(&__SHAPE, __SEED, value as ::core::primitive::u128)
        }
    }
    const __DISCRIMINANTS: &[::core::primitive::isize] = &[200, 302, 404, 502];
    #[inline(always)]
    const fn __position_of(value: ::core::primitive::isize) -> ::core::primitive::usize {
        {
            use ::dispatch_core::index::integers as __index;
            const __SPANS: &[__index::Span] = &{
                let mut __spans = [__index::Span::BLANK; __DISCRIMINANTS.len()];
                let mut __at = 0;
                while __at < __spans.len() {
                    let __span = (
                        __DISCRIMINANTS[__at],
                        __DISCRIMINANTS[__at],
                        __at as ::core::primitive::u16,
                    );
                    __spans[__at] = __index::Span {
                        low: __span.0 as ::core::primitive::u128,
                        high: __span.1 as ::core::primitive::u128,
                        row: __span.2,
                    };
                    __at += 1;
                }
                __spans
            };
            const __SHAPE: __index::Shape = __index::Shape::new(
                __SPANS,
                __index::Type::new(
                    <::core::primitive::isize>::MIN as ::core::primitive::u128,
                    <::core::primitive::isize>::BITS,
                ),
                false,
            );
            static __INDEX: __index::Index<{ __SHAPE.bytes }> = __index::Index::new(
                __SPANS,
                &__SHAPE,
            );
            const __SEED: ::core::option::Option<::core::primitive::u64> = __INDEX.seed;
            __INDEX.position(&__SHAPE, __SEED, value as ::core::primitive::u128)
        }
    }
    impl ::dispatch_core::EnumMapping for Status {
        const TABLES: &'static [::dispatch_core::Table] = &__TABLES;
    }
    static __TABLES: [::dispatch_core::Table; 2] = [
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Status",
                "code",
                &[
                    __Row::One("Ok", __Value::Unsigned(200)),
                    __Row::One("Found", __Value::Unsigned(302)),
                    __Row::OutAndIn(
                        "Gone",
                        &[
                            __Value::Unsigned(404),
                            __Value::Unsigned(404),
                            __Value::Unsigned(410),
                        ],
                    ),
                    __Row::OutAndIn(
                        "BadGateway",
                        &[
                            __Value::Unsigned(502),
                            __Value::Unsigned(502),
                            __Value::Source("520..=527"),
                        ],
                    ),
                ],
                &[],
            )
        },
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Status",
                "name",
                &[
                    __Row::OutAndIn("Ok", &[__Value::Str("ok")]),
                    __Row::OutAndIn("Found", &[__Value::Str("found")]),
                    __Row::OutAndIn("Gone", &[__Value::Str("gone")]),
                    __Row::OutAndIn("BadGateway", &[__Value::Str("bad_gateway")]),
                ],
                &[],
            )
        },
    ];
};
