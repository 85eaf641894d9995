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
    use ::dispatch_core::__private::mapping as __;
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
                _ => Self::Other(__::Into::into(value)),
            }
        }
        ///The value of this variant in table `wire`, which [`Self::from_wire`] lists.
        #[inline]
        pub fn to_wire(&self) -> &str {
            match self {
                Self::Free => "free",
                Self::Other(_0) => __::AsRef::<str>::as_ref(_0),
            }
        }
    }
    const __KEYS_wire: __::Keys = &[("free", 0)];
    #[inline(always)]
    const fn __find_wire(value: &str) -> __::u16 {
        use __::strings::{Hasher, Index, Shape, lanes};
        const SHAPE: Shape = Shape::new(__KEYS_wire, false);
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
    impl __::From<Plan> for WirePlan {
        #[inline]
        fn from(value: Plan) -> Self {
            Self(value)
        }
    }
    #[automatically_derived]
    impl __::From<WirePlan> for Plan {
        #[inline]
        fn from(value: WirePlan) -> Self {
            value.0
        }
    }
    #[automatically_derived]
    impl __::AsRef<str> for WirePlan {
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
                    _ => Self::Other(__::Into::into(text)),
                }
            }
        }
        #[automatically_derived]
        impl __::From<__String> for WirePlan {
            #[inline]
            fn from(value: __String) -> Self {
                WirePlan(Plan::__from_string_wire(value))
            }
        }
        #[automatically_derived]
        impl __::From<&__String> for WirePlan {
            #[inline]
            fn from(value: &__String) -> Self {
                WirePlan(Plan::from_wire(value))
            }
        }
    };
    const _: () = {
        extern crate alloc as __alloc;
        use __alloc::string::String as __String;
        #[automatically_derived]
        impl __::From<WirePlan> for __String {
            #[inline]
            fn from(value: WirePlan) -> Self {
                match &mut { value.0 } {
                    Plan::Other(_0) => __::Into::into(__::take(_0)),
                    other => __::From::from(Plan::to_wire(other)),
                }
            }
        }
        #[automatically_derived]
        impl __::From<&WirePlan> for __String {
            #[inline]
            fn from(value: &WirePlan) -> Self {
                __::From::from(Plan::to_wire(&value.0))
            }
        }
    };
    enum __Table_wire {}
    impl __Table_wire {
        const TABLE: &'static __::Table = &__TABLES[0];
        const DESCRIPTION: &'static __::hook::Description = &__::hook::Description::new(
            "WirePlan",
            "",
            __::Key::Any,
            &[
                __::hook::Entry::new(
                    "Free",
                    "Costs nothing.",
                    &[__::Key::Text("free")],
                    __::hook::Output::Constant(__::Key::Text("free")),
                ),
                __::hook::Entry::new(
                        "Other",
                        "",
                        &[__::Key::Any],
                        __::hook::Output::Captured,
                    )
                    .capturing(),
            ],
            &[],
        );
        #[inline]
        fn read(value: &str) -> __::Result<WirePlan, __::UnknownValue<__::Excerpt>> {
            __::Result::<
                _,
                __::UnknownValue<__::Excerpt>,
            >::Ok(WirePlan(Plan::from_wire(value)))
        }
        #[inline]
        fn write<'__value>(
            value: &'__value WirePlan,
        ) -> __::Result<&'__value str, __::MissingValue> {
            __::Ok(Plan::to_wire(&value.0))
        }
    }
    impl WirePlan {
        pub const CHOICES: usize = <__Table_wire>::DESCRIPTION.entries.len();
    }
    const __ROWS_wire: &[__::Row] = &[
        __::Row::One("Free", __::Str("free")),
        __::Row::OutAndIn("Other", &[__::Fallback, __::Fallback]),
    ];
    #[automatically_derived]
    impl __::EnumMapping for Plan {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 1] = [__::Table::new("Plan", "wire", __ROWS_wire)];
};
