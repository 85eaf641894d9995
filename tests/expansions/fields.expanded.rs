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
    use ::dispatch_core::__private::mapping as __;
    impl Outcome {
        /**Finds the variant that a value of table `event` means. It fails if the value means no variant.

| `Outcome` | `event` in | `event` out |
|---|---|---|
| `Failed` | `Failed { reason }` |  |
| rejected | `Test` |  |*/
        #[inline]
        pub fn try_from_event(
            value: Event,
        ) -> __::Result<Self, __::UnknownValue<Event>> {
            let __found: Self = match value {
                Event::Test => return __::unknown(&__TABLES[0], value),
                Event::Failed { reason } => {
                    Self::Failed {
                        reason: __::Into::into(reason),
                        tries: __::Default::default(),
                    }
                }
            };
            __::Ok(__found)
        }
        ///The value of this variant in table `event`, which [`Self::try_from_event`] lists. It fails if the variant has none.
        #[inline]
        pub fn try_to_event(&self) -> __::Result<Event, __::MissingValue> {
            match self {
                Self::Failed { .. } => return __::missing(&__TABLES[0], "Failed"),
                Self::Other(..) => return __::missing(&__TABLES[0], "Other"),
            }
        }
        fn __check_event(value: (Event,)) {
            #[deny(unreachable_patterns)]
            match value {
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
            Self::Other(__::Into::into(value))
        }
        ///The value of this variant in table `wire`, which [`Self::from_wire`] lists. It fails if the variant has none.
        #[inline]
        pub fn try_to_wire(&self) -> __::Result<&str, __::MissingValue> {
            let __found: &str = match self {
                Self::Failed { .. } => return __::missing(&__TABLES[1], "Failed"),
                Self::Other(_0) => __::AsRef::<str>::as_ref(_0),
            };
            __::Ok(__found)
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
    const __ROWS_event: &[__::Row] = &[
        __::Row::In("Failed", &[__::Source("Failed { reason }")]),
    ];
    const __ROWS_wire: &[__::Row] = &[
        __::Row::OutAndIn("Other", &[__::Fallback, __::Fallback]),
    ];
    const __ROWS_retry: &[__::Row] = &[
        __::Row::OutAndIn("Failed", &[__::Source("*tries<3")]),
        __::Row::OutAndIn("Other", &[__::Source("false")]),
    ];
    #[automatically_derived]
    impl __::EnumMapping for Outcome {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 3] = [
        __::Table::new("Outcome", "event", __ROWS_event)
            .rejecting(&[__::Source("Test")]),
        __::Table::new("Outcome", "wire", __ROWS_wire),
        __::Table::new("Outcome", "retry", __ROWS_retry),
    ];
};
