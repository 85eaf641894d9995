//! `default(table)`, and the forms that keep a value which `default` would drop.

use dispatch_core::EnumMapping;

#[derive(Debug, PartialEq)]
enum Event {
    Paid(u32),
    Failed { reason: String, code: u16 },
}

#[test]
fn a_default_for_one_table_keeps_the_payload_of_another() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(event: Event, by_name, two_way)]
    #[mapping(name: str, rename_all = "lowercase", code: u8)]
    enum Outcome {
        #[mapping(code = 1)]
        Paid(#[mapping(default(name, code))] u32),
        Failed {
            #[mapping(default(name))]
            reason: String,
            #[mapping(default(name))]
            code: u16,
        },
    }
    let failed = || Event::Failed { reason: "late".into(), code: 7 };
    assert_eq!(Outcome::from(Event::Paid(500)), Outcome::Paid(500));
    assert_eq!(Outcome::from(failed()).into_event(), failed());
    assert_eq!(Outcome::try_from_name("failed"), Ok(Outcome::Failed { reason: String::new(), code: 0 }));
    assert_eq!(Outcome::try_from_code(1), Ok(Outcome::Paid(0)));
}

#[test]
fn a_fallback_captures_only_in_the_tables_that_its_default_leaves_out() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, no_from, log: str, no_from, code: u8)]
    enum Plan {
        #[mapping(wire = _, log = _, code = _)]
        Other(
            #[mapping(default(log))]
            #[mapping(default(code))]
            String,
        ),
    }
    assert_eq!(Plan::from_wire("gold").to_wire(), "gold");
    assert_eq!([Plan::from_log("gold"), Plan::from_code(3)], [(); 2].map(|()| Plan::Other(String::new())));
}

#[test]
fn a_binder_keeps_the_input_beside_other_fields() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, http: u16)]
    enum Seen {
        #[mapping(wire = name @ _)]
        Unknown {
            name: String,
            #[mapping(default)]
            count: u8,
        },
        #[mapping(http = code @ (429 | 500..600))]
        Retry(u16),
    }
    assert_eq!(Seen::from_wire("x.y").try_to_wire(), Ok("x.y"));
    assert_eq!([429, 503].map(|code| Seen::try_from(code).unwrap().try_to_http()), [Ok(429), Ok(503)]);
}

#[test]
fn from_only_takes_some_fields_of_a_payload() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(event: Event, by_name, from_only)]
    enum Summary {
        Paid,
        Failed { reason: String },
    }
    enum Span {
        Days(u8, u8),
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(span: Span, by_name, from_only)]
    enum Start {
        Days(u8),
    }
    let failed = Event::Failed { reason: "late".into(), code: 1 };
    assert_eq!(Summary::from(failed), Summary::Failed { reason: "late".into() });
    let span @ Span::Days(_, 9) = Span::Days(3, 9) else { unreachable!() };
    assert_eq!(Start::from(span), Start::Days(3));
}
