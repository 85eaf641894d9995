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
    impl Clearance {
        /// Every variant, in the order of declaration.
        pub const ALL: [Self; 2] = [Self::InReview, Self::Rejected];
        /**Finds the variant that a value of table `wire` means. ASCII case does not matter. ASCII white space around it does not matter.

| `Clearance` | `wire` in | `wire` out |
|---|---|---|
| `InReview` | `"in_review"` | `"in_review"` |
| `Rejected` | `"rejected"`, `"denied"` | `"rejected"` |

# Errors
If the value means no variant.*/
        #[inline]
        pub const fn try_from_wire(
            value: &str,
        ) -> ::core::result::Result<
            Self,
            ::dispatch_core::UnknownValue<::dispatch_core::Excerpt>,
        > {
            ::core::result::Result::Ok(
                match __find_wire(<str>::trim_ascii(value)) {
                    /// "in_review"
                    0 => Self::InReview,
                    /// "rejected" | "denied"
                    1 => Self::Rejected,
                    _ => {
                        return ::core::result::Result::Err(
                            ::dispatch_core::UnknownValue::new(
                                &__TABLES[0],
                                ::dispatch_core::Excerpt::new(value),
                            ),
                        );
                    }
                },
            )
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
    impl ::dispatch_core::Variants for Clearance {
        const ALL: &'static [Self] = &Self::ALL;
        #[inline]
        fn index(&self) -> ::core::primitive::usize {
            match *self {
                Self::InReview => 0,
                Self::Rejected => 1,
            }
        }
    }
    const __KEYS_wire: ::dispatch_core::index::strings::Keys<'static> = &[
        ("in_review", 0),
        ("rejected", 1),
        ("denied", 1),
    ];
    #[inline(always)]
    const fn __find_wire(value: &str) -> ::core::primitive::u16 {
        {
            use ::dispatch_core::index::strings as __index;
            const __SHAPE: __index::Shape = __index::Shape::new(__KEYS_wire, true);
            const __LANES: [::core::primitive::u64; __SHAPE.words] = __index::lanes(
                __KEYS_wire,
                &__SHAPE,
            );
            static __INDEX: __index::Index<
                { __SHAPE.words },
                { __SHAPE.bytes },
                { __SHAPE.long_keys },
            > = __index::Index::new(__KEYS_wire, &__SHAPE, &__LANES);
            const __HASHER: __index::Hasher = __INDEX.hasher;
            __INDEX.find(&__SHAPE, &__HASHER, value)
        }
    }
    impl ::core::convert::TryFrom<&str> for Clearance {
        type Error = ::dispatch_core::UnknownValue<::dispatch_core::Excerpt>;
        #[inline]
        fn try_from(
            value: &str,
        ) -> ::core::result::Result<
            Self,
            ::dispatch_core::UnknownValue<::dispatch_core::Excerpt>,
        > {
            Self::try_from_wire(value)
        }
    }
    impl ::core::convert::From<Clearance> for &'static str {
        #[inline]
        fn from(value: Clearance) -> Self {
            <Clearance>::to_wire(&value)
        }
    }
    impl ::core::convert::From<&Clearance> for &'static str {
        #[inline]
        fn from(value: &Clearance) -> Self {
            <Clearance>::to_wire(value)
        }
    }
    impl ::core::str::FromStr for Clearance {
        type Err = ::dispatch_core::UnknownValue<::dispatch_core::Excerpt>;
        #[inline]
        fn from_str(
            value: &str,
        ) -> ::core::result::Result<
            Self,
            ::dispatch_core::UnknownValue<::dispatch_core::Excerpt>,
        > {
            Clearance::try_from_wire(value)
        }
    }
    impl ::core::fmt::Display for Clearance {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            ::core::fmt::Display::fmt(&Clearance::to_wire(self), f)
        }
    }
    impl ::dispatch_core::EnumMapping for Clearance {
        const TABLES: &'static [::dispatch_core::Table] = &__TABLES;
    }
    static __TABLES: [::dispatch_core::Table; 1] = [
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Clearance",
                "wire",
                &[
                    __Row::One("InReview", __Value::Str("in_review")),
                    __Row::OutAndIn(
                        "Rejected",
                        &[
                            __Value::Str("rejected"),
                            __Value::Str("rejected"),
                            __Value::Str("denied"),
                        ],
                    ),
                ],
                &[],
            )
        },
    ];
};
