macro_rules! width {
    (target : $target:ty, table : $table:ty, $($rest:tt)*) => {
        impl $target { pub const CHOICES : usize = <$table >::DESCRIPTION.entries.len();
        }
    };
}
#[mapping(
    wire:str,
    rename_all = "lowercase",
    no_from,
    newtype(WirePlan),
    derive(AsRef, String, width)
)]
pub enum Plan {
    /// Costs nothing.
    Free,
    #[mapping(wire = _)]
    Other(String),
}
/// `Plan`, spelt as in its table `wire`.
pub struct WirePlan(pub Plan);
const _: () = {
    impl Plan {
        /**Finds the variant that a value of table `wire` means.

| `Plan` | `wire` in | `wire` out |
|---|---|---|
| `Free` | `"free"` | `"free"` |
| `Other` | `_` | `_` |*/
        #[inline]
        pub fn from_wire(value: &str) -> Self {
            match __find_wire(value) {
                /// "free"
                0 => Self::Free,
                _ => Self::Other(::core::convert::Into::into(value)),
            }
        }
        ///The value of this variant in table `wire`, which [`Self::from_wire`] lists.
        #[inline]
        pub fn to_wire(&self) -> &str {
            match self {
                Self::Free => "free",
                Self::Other(_0) => ::core::convert::AsRef::<str>::as_ref(_0),
            }
        }
    }
    const __KEYS_wire: ::dispatch_core::index::strings::Keys<'static> = &[("free", 0)];
    #[inline(always)]
    const fn __find_wire(value: &str) -> ::core::primitive::u16 {
        {
            use ::dispatch_core::index::strings as __index;
            const __SHAPE: __index::Shape = __index::Shape::new(__KEYS_wire, false);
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
    impl ::core::convert::From<Plan> for WirePlan {
        #[inline]
        fn from(value: Plan) -> Self {
            Self(value)
        }
    }
    impl ::core::convert::From<WirePlan> for Plan {
        #[inline]
        fn from(value: WirePlan) -> Self {
            value.0
        }
    }
    impl ::core::convert::AsRef<str> for WirePlan {
        #[inline]
        fn as_ref(&self) -> &str {
            Plan::to_wire(&self.0)
        }
    }
    const _: () = {
        extern crate alloc as __alloc;
        use __alloc::string::String as __String;
        impl Plan {
            #[inline]
            fn __from_string_wire(text: __String) -> Self {
                let value = text.as_str();
                match __find_wire(value) {
                    /// "free"
                    0 => Self::Free,
                    _ => Self::Other(::core::convert::Into::into(text)),
                }
            }
        }
        impl ::core::convert::From<__String> for WirePlan {
            #[inline]
            fn from(value: __String) -> Self {
                WirePlan(Plan::__from_string_wire(value))
            }
        }
        impl ::core::convert::From<&__String> for WirePlan {
            #[inline]
            fn from(value: &__String) -> Self {
                WirePlan(Plan::from_wire(value))
            }
        }
        impl ::core::convert::From<WirePlan> for __String {
            #[inline]
            fn from(value: WirePlan) -> Self {
                match &mut { value.0 } {
                    Plan::Other(_0) => ::core::convert::Into::into(::core::mem::take(_0)),
                    other => ::core::convert::From::from(Plan::to_wire(other)),
                }
            }
        }
        impl ::core::convert::From<&WirePlan> for __String {
            #[inline]
            fn from(value: &WirePlan) -> Self {
                ::core::convert::From::from(Plan::to_wire(&value.0))
            }
        }
    };
    enum __Table_wire {}
    impl __Table_wire {
        const TABLE: &'static ::dispatch_core::Table = &__TABLES[0];
        const DESCRIPTION: &'static ::dispatch_core::hook::Description = &{
            use ::dispatch_core::hook::{
                Description as __Description, Entry as __Entry, Key as __Key,
                Output as __Output,
            };
            __Description::new(
                "WirePlan",
                "",
                __Key::Any,
                &[
                    __Entry::new(
                        "Free",
                        "Costs nothing.",
                        &[__Key::Text("free")],
                        __Output::Constant(__Key::Text("free")),
                    ),
                    __Entry::new("Other", "", &[__Key::Any], __Output::Captured)
                        .capturing(),
                ],
                &[],
            )
        };
        #[inline]
        fn read(
            value: &str,
        ) -> ::core::result::Result<
            WirePlan,
            ::dispatch_core::UnknownValue<::dispatch_core::Excerpt>,
        > {
            ::core::result::Result::<
                _,
                ::dispatch_core::UnknownValue<::dispatch_core::Excerpt>,
            >::Ok(WirePlan(Plan::from_wire(value)))
        }
        #[inline]
        fn write<'__value>(
            value: &'__value WirePlan,
        ) -> ::core::result::Result<&'__value str, ::dispatch_core::MissingValue> {
            ::core::result::Result::Ok(Plan::to_wire(&value.0))
        }
    }
    impl WirePlan {
        pub const CHOICES: usize = <__Table_wire>::DESCRIPTION.entries.len();
    }
    impl ::dispatch_core::EnumMapping for Plan {
        const TABLES: &'static [::dispatch_core::Table] = &__TABLES;
    }
    static __TABLES: [::dispatch_core::Table; 1] = [
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Plan",
                "wire",
                &[
                    __Row::One("Free", __Value::Str("free")),
                    __Row::OutAndIn("Other", &[__Value::Fallback, __Value::Fallback]),
                ],
                &[],
            )
        },
    ];
};
