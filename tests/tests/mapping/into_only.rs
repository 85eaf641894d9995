//! `into_only`: from an enum of yours to another crate's, by moving.

use std::num::TryFromIntError;

use dispatch_core::{EnumMapping, MissingValue, dispatch_enum};

mod common {
    #[derive(Debug, PartialEq)]
    pub enum Status {
        Pending,
        Failed { reason: Box<str> },
        Paid(u64),
        Refunded(u64, u64),
        Disputed,
    }
}
use common::Status;

#[test]
fn many_variants_lead_to_one_and_fields_move() {
    #[derive(EnumMapping)]
    #[mapping(status: common::Status, into_only, by_name)]
    enum Stripe {
        #[mapping(status = Pending)]
        Processing,
        #[mapping(status = Pending)]
        RequiresAction,
        Failed {
            reason: String,
            #[mapping(default(status))]
            _code: u8,
        },
        #[mapping(status = Paid(u64::from(_0) * 100))]
        Succeeded(u32),
        Refunded(u8, u32),
        Disputed(#[mapping(default)] ()),
        #[mapping(status = Failed { reason: note.into_boxed_str() })]
        Cancelled {
            note: String,
        },
    }
    let failed = |reason: &str| Status::Failed { reason: reason.into() };
    assert_eq!(
        [Stripe::Processing, Stripe::RequiresAction].map(Status::from),
        [Status::Pending, Status::Pending]
    );
    assert_eq!(Stripe::Failed { reason: "late".into(), _code: 1 }.into_status(), failed("late"));
    assert_eq!(Stripe::Cancelled { note: "no".into() }.into_status(), failed("no"));
    assert_eq!(
        [Stripe::Succeeded(5), Stripe::Refunded(1, 2), Stripe::Disputed(())].map(Status::from),
        [Status::Paid(500), Status::Refunded(1, 2), Status::Disputed]
    );
}

#[test]
fn a_variant_without_a_value_makes_it_fallible_unless_otherwise_has_one() {
    #[derive(EnumMapping)]
    #[mapping(status: Status, into_only, text: String, into_only, otherwise = String::new())]
    enum Provider {
        #[mapping(status = Pending)]
        Open,
        #[mapping(text = _0)]
        Note(String),
    }
    assert_eq!(Provider::Open.try_into_status(), Ok(Status::Pending));
    assert_eq!(Status::try_from(Provider::Note(String::new())).unwrap_err().value(), "Note");

    let note = "kept".to_owned();
    let address = note.as_ptr();
    let moved = String::from(Provider::Note(note));
    assert_eq!((moved.as_ptr(), Provider::Open.into_text()), (address, String::new()));
}

#[test]
fn a_row_can_fail_with_a_question_mark() {
    #[derive(Debug, PartialEq)]
    enum Error {
        Negative,
        Missing(&'static str),
    }
    impl From<TryFromIntError> for Error {
        fn from(_: TryFromIntError) -> Self {
            Self::Negative
        }
    }
    #[derive(EnumMapping)]
    #[mapping(status: Status, into_only, error = Error, map_err = |error: MissingValue| Error::Missing(error.value()))]
    #[mapping(cents: u8, into_only, error = TryFromIntError, otherwise = 0, names(to = cents))]
    enum Provider {
        #[mapping(status = Paid(_0.try_into()?), cents = _0.try_into()?)]
        Paid(i64),
        Odd,
    }
    assert_eq!(
        [Provider::Paid(5), Provider::Paid(-5), Provider::Odd].map(Status::try_from),
        [Ok(Status::Paid(5)), Err(Error::Negative), Err(Error::Missing("Odd"))]
    );
    assert_eq!(
        [Provider::Paid(5), Provider::Paid(500), Provider::Odd].map(|one| one.cents().ok()),
        [Some(5), None, Some(0)]
    );
}

#[test]
fn it_is_const_where_nothing_is_dropped() {
    #[derive(EnumMapping)]
    #[mapping(code: u16, into_only, name: str, into_only, rename_all = "lowercase")]
    enum Sparse {
        #[mapping(code = 7)]
        A = 100,
        #[mapping(code = 7)]
        B = 2000,
        #[mapping(code = 8)]
        C = 30000,
        #[mapping(code = 9)]
        D = 50000,
    }
    #[derive(EnumMapping)]
    #[mapping(status: Status, into_only, by_name, const)]
    enum Copied {
        Paid(u64),
    }
    assert_eq!((const { [Sparse::A.into_code(), Sparse::B.into_code(), Sparse::C.into_code()] }), [7, 7, 8]);
    assert_eq!((const { Sparse::D.into_name() }), "d");
    assert_eq!((const { Copied::Paid(3).into_status() }), Status::Paid(3));
}

#[test]
fn it_shares_its_type_with_a_table_that_only_comes_in() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(read: u8, from_only, by_discriminant, written: u8, into_only, otherwise = 9)]
    enum Old {
        First,
    }
    assert_eq!(Old::try_from(0u8).map(u8::from), Ok(9));
}

#[test]
fn it_builds_a_struct_and_serves_generics_kinds_and_empty_enums() {
    #[derive(Debug, PartialEq)]
    struct Code(u16);
    #[derive(EnumMapping)]
    #[mapping(code: Code, into_only)]
    enum Reply {
        #[mapping(code = Code(_0 + 400))]
        Refused(u16),
    }
    #[derive(EnumMapping)]
    #[mapping(option: Option<T>, into_only)]
    enum Slot<T> {
        #[mapping(option = Some(_0))]
        Full(T),
        #[mapping(option = None)]
        Empty,
    }
    #[dispatch_enum(kind(Step))]
    #[mapping(status: Status, into_only, otherwise = Pending)]
    enum Any {
        Wait(u8),
    }
    #[derive(EnumMapping)]
    #[mapping(status: Status, into_only)]
    enum Never {}

    assert_eq!(Code::from(Reply::Refused(4)), Code(404));
    assert_eq!([Slot::Full("a"), Slot::Empty].map(Slot::into_option), [Some("a"), None]);
    assert_eq!(Status::from(Any::Wait(1).kind()), Status::Pending);
    assert_eq!(None.map(Never::into_status), None);
}
