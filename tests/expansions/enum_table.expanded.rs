pub enum Insurer {
    Granted,
    Failure,
    Withdrawn,
}
#[mapping(insurer:Insurer)]
pub enum Clearance {
    Created,
    #[mapping(insurer = Granted)]
    Approved,
    #[mapping(insurer = Failure|Withdrawn)]
    Rejected,
}
const _: () = {
    use ::dispatch_core::__private::mapping as __;
    impl Clearance {
        /**Finds the variant that a value of table `insurer` means.

| `Clearance` | `insurer` in | `insurer` out |
|---|---|---|
| `Approved` | `Granted` | `Granted` |
| `Rejected` | `Failure`, `Withdrawn` | `Failure` |*/
        #[inline]
        pub fn from_insurer(value: Insurer) -> Self {
            match value {
                __Insurer::Granted => Self::Approved,
                __Insurer::Failure | __Insurer::Withdrawn => Self::Rejected,
            }
        }
        ///The value of this variant in table `insurer`, which [`Self::from_insurer`] lists. It fails if the variant has none.
        #[inline]
        pub fn try_to_insurer(&self) -> __::Result<Insurer, __::MissingValue> {
            let __found: Insurer = match self {
                Self::Created => return __::missing(&__TABLES[0], "Created"),
                Self::Approved => __Insurer::Granted,
                Self::Rejected => __Insurer::Failure,
            };
            __::Ok(__found)
        }
        fn __check_insurer(value: (Insurer,)) {
            #[deny(unreachable_patterns)]
            match value {
                (__Insurer::Granted,) => {}
                (__Insurer::Failure,) => {}
                (__Insurer::Withdrawn,) => {}
                _ => {}
            }
        }
    }
    type __Insurer = Insurer;
    #[automatically_derived]
    impl __::From<Insurer> for Clearance {
        #[inline]
        fn from(value: Insurer) -> Self {
            Self::from_insurer(value)
        }
    }
    #[automatically_derived]
    impl __::From<&Insurer> for Clearance {
        #[inline]
        fn from(value: &Insurer) -> Self {
            match *value {
                __Insurer::Granted => Self::Approved,
                _ => Self::Rejected,
            }
        }
    }
    #[automatically_derived]
    impl __::TryFrom<Clearance> for Insurer {
        type Error = __::MissingValue;
        #[inline]
        fn try_from(value: Clearance) -> __::Result<Self, __::MissingValue> {
            Clearance::try_to_insurer(&value)
        }
    }
    #[automatically_derived]
    impl __::TryFrom<&Clearance> for Insurer {
        type Error = __::MissingValue;
        #[inline]
        fn try_from(value: &Clearance) -> __::Result<Self, __::MissingValue> {
            Clearance::try_to_insurer(value)
        }
    }
    const __ROWS_insurer: &[__::Row] = &[
        __::Row::One("Approved", __::Source("Granted")),
        __::Row::Many("Rejected", &[__::Source("Failure"), __::Source("Withdrawn")]),
    ];
    #[automatically_derived]
    impl __::EnumMapping for Clearance {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 1] = [
        __::Table::new("Clearance", "insurer", __ROWS_insurer),
    ];
};
