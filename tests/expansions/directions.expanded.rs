use dispatch_core::{EnumMapping, UnknownValue};
pub enum Event {
    Paid { cents: u32 },
    Code(u16),
}
pub struct Refused;
impl<V> From<UnknownValue<V>> for Refused {
    fn from(_: UnknownValue<V>) -> Self {
        Self
    }
}
#[mapping(event:Event, by_name, two_way)]
#[mapping(http:u16, from_only, narrowest_first, error = Refused)]
pub enum Outcome {
    #[mapping(http = 402, from(http = Paid{cents:0}))]
    Paid { cents: u32 },
    #[mapping(http = code@400..500)]
    Code(u16),
}
const _: () = {
    impl Outcome {
        /**Finds the variant that a value of table `event` means.

| `Outcome` | `event` in | `event` out |
|---|---|---|
| `Paid` | `Paid { cents }` | `Paid { cents }` |
| `Code` | `Code(_0)` | `Code(_0)` |*/
        #[inline]
        pub fn from_event(value: Event) -> Self {
            match value {
                __Event::Paid { cents } => {
                    Self::Paid {
                        cents: ::core::convert::Into::into(cents),
                    }
                }
                __Event::Code(_0) => Self::Code(::core::convert::Into::into(_0)),
            }
        }
        ///The value of this variant in table `event`, which [`Self::from_event`] lists.
        #[inline]
        pub fn into_event(self) -> Event {
            match self {
                Self::Paid { cents, .. } => {
                    __Event::Paid {
                        cents: ::core::convert::Into::into(cents),
                    }
                }
                Self::Code(_0) => __Event::Code(::core::convert::Into::into(_0)),
            }
        }
        fn __check_event(value: Event) {
            let tuple = (value,);
            #[deny(unreachable_patterns)]
            match tuple {
                (__Event::Paid { cents: _ },) => {}
                (__Event::Code(_),) => {}
                _ => {}
            }
        }
        /**Finds the variant that a value of table `http` means.

| `Outcome` | `http` in | `http` out |
|---|---|---|
| `Paid` | `402` |  |
| `Code` | `400..500` |  |

# Errors
If the value means no variant.*/
        #[inline]
        pub fn try_from_http(value: u16) -> ::core::result::Result<Self, Refused> {
            ::core::result::Result::map_err(
                Self::__try_from_http(value),
                |error| ::core::convert::From::from(error),
            )
        }
        #[inline]
        fn __try_from_http(
            value: u16,
        ) -> ::core::result::Result<Self, ::dispatch_core::UnknownValue<u16>> {
            ::core::result::Result::Ok(
                match value {
                    402 => Self::Paid { cents: 0 },
                    400..500 => Self::Code(::core::convert::Into::into(value)),
                    _ => {
                        return ::core::result::Result::Err(
                            ::dispatch_core::UnknownValue::new(&__TABLES[1], value),
                        );
                    }
                },
            )
        }
    }
    type __Event = Event;
    impl ::core::convert::From<Event> for Outcome {
        #[inline]
        fn from(value: Event) -> Self {
            Self::from_event(value)
        }
    }
    impl ::core::convert::From<Outcome> for Event {
        #[inline]
        fn from(value: Outcome) -> Self {
            <Outcome>::into_event(value)
        }
    }
    impl ::core::convert::TryFrom<u16> for Outcome {
        type Error = Refused;
        #[inline]
        fn try_from(value: u16) -> ::core::result::Result<Self, Refused> {
            Self::try_from_http(value)
        }
    }
    impl ::core::convert::TryFrom<&u16> for Outcome {
        type Error = Refused;
        #[inline]
        fn try_from(value: &u16) -> ::core::result::Result<Self, Refused> {
            Self::try_from_http(*value)
        }
    }
    impl ::dispatch_core::EnumMapping for Outcome {
        const TABLES: &'static [::dispatch_core::Table] = &__TABLES;
    }
    static __TABLES: [::dispatch_core::Table; 2] = [
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Outcome",
                "event",
                &[
                    __Row::OutAndIn(
                        "Paid",
                        &[
                            __Value::Source("Paid { cents }"),
                            __Value::Source("Paid { cents }"),
                        ],
                    ),
                    __Row::OutAndIn(
                        "Code",
                        &[__Value::Source("Code(_0)"), __Value::Source("Code(_0)")],
                    ),
                ],
                &[],
            )
        },
        {
            use ::dispatch_core::{Row as __Row, Value as __Value};
            ::dispatch_core::Table::new(
                "Outcome",
                "http",
                &[
                    __Row::In("Paid", &[__Value::Unsigned(402)]),
                    __Row::In("Code", &[__Value::Source("400..500")]),
                ],
                &[],
            )
        },
    ];
};
