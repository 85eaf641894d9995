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
    use ::dispatch_core::__private::mapping as __;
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
                        cents: __::Into::into(cents),
                    }
                }
                __Event::Code(_0) => Self::Code(__::Into::into(_0)),
            }
        }
        ///The value of this variant in table `event`, which [`Self::from_event`] lists.
        #[inline]
        pub fn into_event(self) -> Event {
            match self {
                Self::Paid { cents, .. } => {
                    __Event::Paid {
                        cents: __::Into::into(cents),
                    }
                }
                Self::Code(_0) => __Event::Code(__::Into::into(_0)),
            }
        }
        /**Finds the variant that a value of table `http` means. It fails if the value means no variant.

| `Outcome` | `http` in | `http` out |
|---|---|---|
| `Paid` | `402` |  |
| `Code` | `400..=401`, `403..=499` |  |*/
        #[inline]
        pub fn try_from_http(value: u16) -> __::Result<Self, Refused> {
            __::Result::map_err(
                Self::__try_from_http(value),
                |error| __::From::from(error),
            )
        }
        #[inline]
        fn __try_from_http(value: u16) -> __::Result<Self, __::UnknownValue<u16>> {
            let __found: Self = match value {
                402 => Self::Paid { cents: 0 },
                400..500 => Self::Code(__::Into::into(value)),
                _ => return __::unknown(&__TABLES[1], value),
            };
            __::Ok(__found)
        }
    }
    type __Event = Event;
    #[automatically_derived]
    impl __::From<Event> for Outcome {
        #[inline]
        fn from(value: Event) -> Self {
            Self::from_event(value)
        }
    }
    #[automatically_derived]
    impl __::From<Outcome> for Event {
        #[inline]
        fn from(value: Outcome) -> Self {
            Outcome::into_event(value)
        }
    }
    const __ROWS_event: &[__::Row] = &[
        __::Row::One("Paid", __::Source("Paid { cents }")),
        __::Row::One("Code", __::Source("Code(_0)")),
    ];
    #[automatically_derived]
    impl __::TryFrom<u16> for Outcome {
        type Error = Refused;
        #[inline]
        fn try_from(value: u16) -> __::Result<Self, Refused> {
            Self::try_from_http(value)
        }
    }
    #[automatically_derived]
    impl __::TryFrom<&u16> for Outcome {
        type Error = Refused;
        #[inline]
        fn try_from(value: &u16) -> __::Result<Self, Refused> {
            Self::try_from_http(*value)
        }
    }
    const __ROWS_http: &[__::Row] = &[
        __::Row::In("Paid", &[__::Unsigned(402)]),
        __::Row::In("Code", &[__::Source("400..=401"), __::Source("403..=499")]),
    ];
    #[automatically_derived]
    impl __::EnumMapping for Outcome {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 2] = [
        __::Table::new("Outcome", "event", __ROWS_event),
        __::Table::new("Outcome", "http", __ROWS_http),
    ];
};
