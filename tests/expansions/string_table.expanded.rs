#[mapping(all)]
#[mapping(
    wire:str,
    rename_all = "snake_case",
    ignore_case,
    trim,
    values,
    derive(FromStr, Display)
)]
pub enum Clearance {
    InReview,
    #[mapping(wire = "rejected"|"denied")]
    Rejected,
}
const _: () = {
    use ::dispatch_core::__private::mapping as __;
    impl Clearance {
        /// Every variant, in the order of declaration.
        pub const ALL: [Self; 2] = [Self::InReview, Self::Rejected];
        /**Finds the variant that a value of table `wire` means. ASCII case does not matter. ASCII white space around it does not matter. It fails if the value means no variant.

| `Clearance` | `wire` in | `wire` out |
|---|---|---|
| `InReview` | `"in_review"` | `"in_review"` |
| `Rejected` | `"rejected"`, `"denied"` | `"rejected"` |*/
        #[inline]
        pub const fn try_from_wire(
            value: &str,
        ) -> __::Result<Self, __::UnknownValue<__::Excerpt>> {
            let __found: Self = match __find_wire(<str>::trim_ascii(value)) {
                /// "in_review"
                0 => Self::InReview,
                /// "rejected" | "denied"
                1 => Self::Rejected,
                _ => return __::unknown_text(&__TABLES[0], value),
            };
            __::Ok(__found)
        }
        ///The value of this variant in table `wire`, which [`Self::try_from_wire`] lists.
        #[inline]
        pub const fn to_wire(&self) -> &'static str {
            match self {
                Self::InReview => "in_review",
                Self::Rejected => "rejected",
            }
        }
        /// Every value that table `wire` names for this variant.
        #[inline]
        pub const fn wire_values(&self) -> &'static [&'static str] {
            match self {
                Self::InReview => &["in_review"],
                Self::Rejected => &["rejected", "denied"],
            }
        }
    }
    #[automatically_derived]
    impl __::Variants for Clearance {
        const ALL: &'static [Self] = &Self::ALL;
        #[inline]
        fn index(&self) -> __::usize {
            match *self {
                Self::InReview => 0,
                Self::Rejected => 1,
            }
        }
    }
    const __KEYS_wire: __::Keys = &[("in_review", 0), ("rejected", 1), ("denied", 1)];
    #[inline(always)]
    const fn __find_wire(value: &str) -> __::u16 {
        use __::strings::{Hasher, Index, Shape, lanes};
        const SHAPE: Shape = Shape::new(__KEYS_wire, true);
        const LANES: [__::u64; SHAPE.words] = lanes(__KEYS_wire, &SHAPE);
        static INDEX: Index<{ SHAPE.words }, { SHAPE.bytes }, { SHAPE.long_keys }> = Index::new(
            __KEYS_wire,
            &SHAPE,
            &LANES,
        );
        const HASHER: Hasher = INDEX.hasher;
        INDEX.find(&SHAPE, &HASHER, value)
    }
    #[automatically_derived]
    impl __::TryFrom<&str> for Clearance {
        type Error = __::UnknownValue<__::Excerpt>;
        #[inline]
        fn try_from(value: &str) -> __::Result<Self, __::UnknownValue<__::Excerpt>> {
            Self::try_from_wire(value)
        }
    }
    #[automatically_derived]
    impl __::From<Clearance> for &'static str {
        #[inline]
        fn from(value: Clearance) -> Self {
            Clearance::to_wire(&value)
        }
    }
    #[automatically_derived]
    impl __::From<&Clearance> for &'static str {
        #[inline]
        fn from(value: &Clearance) -> Self {
            Clearance::to_wire(value)
        }
    }
    #[automatically_derived]
    impl __::FromStr for Clearance {
        type Err = __::UnknownValue<__::Excerpt>;
        #[inline]
        fn from_str(value: &str) -> __::Result<Self, __::UnknownValue<__::Excerpt>> {
            Clearance::try_from_wire(value)
        }
    }
    #[automatically_derived]
    impl __::fmt::Display for Clearance {
        fn fmt(&self, f: &mut __::fmt::Formatter<'_>) -> __::fmt::Result {
            __::fmt::Display::fmt(&Clearance::to_wire(self), f)
        }
    }
    const __ROWS_wire: &[__::Row] = &[
        __::Row::One("InReview", __::Str("in_review")),
        __::Row::Many("Rejected", &[__::Str("rejected"), __::Str("denied")]),
    ];
    #[automatically_derived]
    impl __::EnumMapping for Clearance {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 1] = [__::Table::new("Clearance", "wire", __ROWS_wire)];
};
