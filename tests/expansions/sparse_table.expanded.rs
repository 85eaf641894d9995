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
    use ::dispatch_core::__private::mapping as __;
    impl Status {
        /**Finds the variant that a value of table `code` means. It fails if the value means no variant.

| `Status` | `code` in | `code` out |
|---|---|---|
| `Ok` | `200` | `200` |
| `Found` | `302` | `302` |
| `Gone` | `404`, `410` | `404` |
| `BadGateway` | `502`, `520..=527` | `502` |*/
        #[inline]
        pub const fn try_from_code(
            value: u16,
        ) -> __::Result<Self, __::UnknownValue<u16>> {
            let __found: Self = match __find_code(value) {
                /// 200
                0 => Self::Ok,
                /// 302
                1 => Self::Found,
                /// 404 | 410
                2 => Self::Gone,
                /// 502 | 520..=527
                3 => Self::BadGateway,
                _ => return __::unknown(&__TABLES[0], value),
            };
            __::Ok(__found)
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
            __VALUES[self.__position()]
        }
        #[inline(always)]
        const fn __position(&self) -> __::usize {
            let value = match self {
                Self::Ok => 200,
                Self::Found => 302,
                Self::Gone => 404,
                Self::BadGateway => 502,
            };
            __position_of(value)
        }
    }
    const __KEYS_code: &[__::Span] = &__::Integer::<
        u16,
    >::spans([
        (200, 200, 0),
        (302, 302, 1),
        (404, 404, 2),
        (410, 410, 2),
        (502, 502, 3),
        (520, 527, 3),
    ]);
    #[inline(always)]
    const fn __find_code(value: u16) -> __::u16 {
        const __SHAPE: __::Shape = __::Integer::<u16>::shape(__KEYS_code);
        static __INDEX: __::Index<{ __SHAPE.bytes }> = __::Index::new(
            __KEYS_code,
            &__SHAPE,
        );
        const __SEED: __::Option<__::u64> = __INDEX.seed;
        __INDEX.find(&__SHAPE, __SEED, value as __::u128)
    }
    const __ROWS_code: &[__::Row] = &[
        __::Row::One("Ok", __::Unsigned(200)),
        __::Row::One("Found", __::Unsigned(302)),
        __::Row::Many("Gone", &[__::Unsigned(404), __::Unsigned(410)]),
        __::Row::Many("BadGateway", &[__::Unsigned(502), __::Source("520..=527")]),
    ];
    const __ROWS_name: &[__::Row] = &[
        __::Row::OutAndIn("Ok", &[__::Str("ok")]),
        __::Row::OutAndIn("Found", &[__::Str("found")]),
        __::Row::OutAndIn("Gone", &[__::Str("gone")]),
        __::Row::OutAndIn("BadGateway", &[__::Str("bad_gateway")]),
    ];
    const __DISCRIMINANTS: &[__::isize; 4] = &[200, 302, 404, 502];
    #[inline(always)]
    const fn __position_of(value: __::isize) -> __::usize {
        const __SPANS: &[__::Span] = &__::Integer::<
            __::isize,
        >::positions(__DISCRIMINANTS);
        const __SHAPE: __::Shape = __::Integer::<
            __::isize,
        >::shape_without_misses(__SPANS);
        static __INDEX: __::Index<{ __SHAPE.bytes }> = __::Index::new(__SPANS, &__SHAPE);
        const __SEED: __::Option<__::u64> = __INDEX.seed;
        __INDEX.position(&__SHAPE, __SEED, value as __::u128)
    }
    #[automatically_derived]
    impl __::EnumMapping for Status {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 2] = [
        __::Table::new("Status", "code", __ROWS_code),
        __::Table::new("Status", "name", __ROWS_name),
    ];
};
