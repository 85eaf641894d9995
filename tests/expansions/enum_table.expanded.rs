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
        /**The value of this variant in table `insurer`, which [`Self::from_insurer`] lists.

# Errors
If this variant has no such value.*/
        #[inline]
        pub fn try_to_insurer(
            &self,
        ) -> ::core::result::Result<Insurer, ::dispatch_core::MissingValue> {
            ::core::result::Result::Ok(
                match self {
                    Self::Created => {
                        return ::core::result::Result::Err(
                            ::dispatch_core::MissingValue::new(&__TABLES[0], "Created"),
                        );
                    }
                    Self::Approved => __Insurer::Granted,
                    Self::Rejected => __Insurer::Failure,
                },
            )
        }
        fn __check_insurer(value: Insurer) {
            let tuple = (value,);
            #[deny(unreachable_patterns)]
            match tuple {
                (__Insurer::Granted,) => {}
                (__Insurer::Failure,) => {}
                (__Insurer::Withdrawn,) => {}
                _ => {}
            }
        }
    }
    type __Insurer = Insurer;
    impl ::core::convert::From<Insurer> for Clearance {
        #[inline]
        fn from(value: Insurer) -> Self {
            Self::from_insurer(value)
        }
    }
    impl ::core::convert::From<&Insurer> for Clearance {
        #[inline]
        fn from(value: &Insurer) -> Self {
            match *value {
                __Insurer::Granted => Self::Approved,
                _ => Self::Rejected,
            }
        }
    }
    impl ::core::convert::TryFrom<Clearance> for Insurer {
        type Error = ::dispatch_core::MissingValue;
        #[inline]
        fn try_from(
            value: Clearance,
        ) -> ::core::result::Result<Self, ::dispatch_core::MissingValue> {
            <Clearance>::try_to_insurer(&value)
        }
    }
    impl ::core::convert::TryFrom<&Clearance> for Insurer {
        type Error = ::dispatch_core::MissingValue;
        #[inline]
        fn try_from(
            value: &Clearance,
        ) -> ::core::result::Result<Self, ::dispatch_core::MissingValue> {
            <Clearance>::try_to_insurer(value)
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
                "insurer",
                &[
                    __Row::One("Approved", __Value::Source("Granted")),
                    __Row::OutAndIn(
                        "Rejected",
                        &[
                            __Value::Source("Failure"),
                            __Value::Source("Failure"),
                            __Value::Source("Withdrawn"),
                        ],
                    ),
                ],
                &[],
            )
        },
    ];
};
