pub enum Event {
    Failed { reason: &'static str },
    Test,
}
#[mapping(event:Event, reject = Test, no_from)]
#[mapping(wire:str, no_from)]
#[mapping(retry:bool, to_only)]
pub enum Outcome {
    #[mapping(event = Failed{reason}, retry = *tries<3)]
    Failed { reason: String, #[mapping(default)] tries: u8 },
    #[mapping(wire = _, retry = false)]
    Other(String),
}
const _: () = {
    impl Outcome {
        /**Finds the variant that a value of table `event` means.

| `Outcome` | `event` in | `event` out |
|---|---|---|
| `Failed` | `Failed { reason }` |  |
| rejected | `Test` |  |

# Errors
If the value means no variant.*/
        #[inline]
        pub fn try_from_event(
            value: Event,
        ) -> ::core::result::Result<Self, ::dispatch_core::UnknownValue<Event>> {
            ::core::result::Result::Ok(
                match value {
                    Event::Test => {
                        return ::core::result::Result::Err(
                            ::dispatch_core::UnknownValue::new(&__TABLES[0], value),
                        );
                    }
                    Event::Failed { reason } => {
                        Self::Failed {
                            reason: ::core::convert::Into::into(reason),
                            tries: ::core::default::Default::default(),
                        }
                    }
                },
            )
        }
        /**The value of this variant in table `event`, which [`Self::try_from_event`] lists.

# Errors
If this variant has no such value.*/
        #[inline]
        pub fn try_to_event(
            &self,
        ) -> ::core::result::Result<Event, ::dispatch_core::MissingValue> {
            match self {
                Self::Failed { .. } => {
                    return ::core::result::Result::Err(
                        ::dispatch_core::MissingValue::new(&__TABLES[0], "Failed"),
                    );
                }
                Self::Other(..) => {
                    return ::core::result::Result::Err(
                        ::dispatch_core::MissingValue::new(&__TABLES[0], "Other"),
                    );
                }
            }
        }
        fn __check_event(value: Event) {
            let tuple = (value,);
            #[deny(unreachable_patterns)]
            match tuple {
                (Event::Test,) => {}
                (Event::Failed { reason: _ },) => {}
                _ => {}
            }
        }
        /**Finds the variant that a value of table `wire` means.

| `Outcome` | `wire` in | `wire` out |
|---|---|---|
| `Other` | `_` | `_` |*/
        #[inline]
        pub fn from_wire(value: &str) -> Self {
            Self::Other(::core::convert::Into::into(value))
        }
        /**The value of this variant in table `wire`, which [`Self::from_wire`] lists.

# Errors
If this variant has no such value.*/
        #[inline]
        pub fn try_to_wire(
            &self,
        ) -> ::core::result::Result<&str, ::dispatch_core::MissingValue> {
            ::core::result::Result::Ok(
                match self {
                    Self::Failed { .. } => {
                        return ::core::result::Result::Err(
                            ::dispatch_core::MissingValue::new(&__TABLES[1], "Failed"),
                        );
                    }
                    Self::Other(_0) => ::core::convert::AsRef::<str>::as_ref(_0),
                },
            )
        }
        /**The value of this variant in table `retry`.

| `Outcome` | `retry` in | `retry` out |
|---|---|---|
| `Failed` |  | `*tries<3` |
| `Other` |  | `false` |*/
        #[inline]
        pub fn to_retry(&self) -> bool {
            match self {
                Self::Failed { tries, .. } => *tries < 3,
                Self::Other(..) => false,
            }
        }
    }
    impl ::dispatch_core::EnumMapping for Outcome {
        const TABLES: &'static [::dispatch_core::Table] = &__TABLES;
    }
    static __TABLES: [::dispatch_core::Table; 3] = [
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Outcome",
                "event",
                &[__Row::In("Failed", &[__Value::Source("Failed { reason }")])],
                &[__Value::Source("Test")],
            )
        },
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Outcome",
                "wire",
                &[__Row::OutAndIn("Other", &[__Value::Fallback, __Value::Fallback])],
                &[],
            )
        },
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Outcome",
                "retry",
                &[
                    __Row::OutAndIn("Failed", &[__Value::Source("*tries<3")]),
                    __Row::OutAndIn("Other", &[__Value::Source("false")]),
                ],
                &[],
            )
        },
    ];
};
