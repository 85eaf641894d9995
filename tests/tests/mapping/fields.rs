use dispatch_core::EnumMapping;

#[derive(Debug, Clone, PartialEq)]
enum Event {
    Paid { cents: u32, note: &'static str },
    Failed(u16, &'static str),
    Refunded(u8),
    Unknown(u8, u8),
    Audit,
}

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(event: Event)]
enum Payment {
    #[mapping(event = Paid { note: memo, cents }, to(event = Paid { cents: *cents as u32, note: "out" }))]
    Settled { cents: u64, memo: String },
    #[mapping(event = Failed(code, reason), to(event = Failed(*_0 as u16, if _2.is_empty() { "" } else { "said" })))]
    Failed(u32, #[mapping(default)] bool, String),
    #[mapping(event = Failed(408, _) | Unknown(..))]
    Retry,
    #[mapping(event = Refunded(percent))]
    Refund {
        share: u32,
        #[mapping(default)]
        checked: bool,
    },
    #[mapping(event = _)]
    Other(Event),
}

#[test]
fn bindings_fill_fields_by_name_or_in_order() {
    assert_eq!(
        Payment::from_event(Event::Paid { cents: 5, note: "tea" }),
        Payment::Settled { cents: 5, memo: "tea".into() }
    );
    assert_eq!(Payment::from(Event::Failed(500, "down")), Payment::Failed(500, false, "down".into()));
    assert_eq!(Payment::from(Event::Refunded(50)), Payment::Refund { share: 50, checked: false });
    assert_eq!(Payment::from(Event::Audit), Payment::Other(Event::Audit));
}

#[test]
fn a_specific_payload_wins_wherever_it_stands() {
    assert_eq!(
        [Event::Failed(408, ""), Event::Unknown(1, 2)].map(Payment::from),
        [Payment::Retry, Payment::Retry]
    );
}

#[test]
fn a_payload_goes_out_only_through_to() {
    assert_eq!(
        Payment::Settled { cents: 5, memo: String::new() }.try_to_event(),
        Ok(Event::Paid { cents: 5, note: "out" })
    );
    assert_eq!(Payment::Failed(7, true, "x".into()).try_to_event(), Ok(Event::Failed(7, "said")));
    assert_eq!(Payment::Retry.try_to_event().unwrap_err().value(), "Retry");
}

#[test]
fn by_name_passes_on_fields_of_the_same_shape() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(event: Event, by_name, reject = Unknown(..))]
    enum Mirror {
        Paid { cents: u64, note: String },
        Failed(u16, String),
        Refunded(#[mapping(default)] bool),
        Audit,
    }
    assert_eq!(
        Mirror::try_from(Event::Paid { cents: 1, note: "a" }),
        Ok(Mirror::Paid { cents: 1, note: "a".into() })
    );
    assert_eq!(Mirror::try_from(Event::Failed(2, "b")), Ok(Mirror::Failed(2, "b".into())));
    assert_eq!(Mirror::try_from(Event::Refunded(9)), Ok(Mirror::Refunded(false)));
}

#[test]
fn a_const_table_moves_fields_as_they_are() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(option: Option<u8>, const)]
    #[mapping(text: str, const)]
    enum Slot<'a> {
        #[mapping(option = Some(value), to(option = Some(*_0)))]
        Full(u8),
        #[mapping(option = None)]
        Empty,
        #[mapping(text = _)]
        Label(&'a str),
    }
    const SLOTS: [Slot<'_>; 2] = [Slot::from_option(Some(3)), Slot::from_text("a")];
    assert_eq!(SLOTS, [Slot::Full(3), Slot::Label("a")]);
    assert_eq!((SLOTS[0].try_to_option(), SLOTS[1].try_to_text()), (Ok(Some(3)), Ok("a")));
}

#[test]
fn a_name_fills_one_field_in_every_alternative() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(pair: Result<(u8, u8), (u8, u8)>)]
    enum Span {
        #[mapping(pair = Ok((low, high)) | Err((high, low)))]
        Range(u8, u8),
    }
    assert_eq!([Ok((1, 2)), Err((2, 1))].map(Span::from_pair), [Span::Range(1, 2), Span::Range(1, 2)]);
}

#[test]
fn a_default_field_captures_only_its_own_type() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, code: u16)]
    enum Status {
        #[mapping(wire = _, code = _)]
        Other(#[mapping(default)] String),
    }
    assert_eq!(
        [Status::from_wire("odd"), Status::from_code(7)],
        [Status::Other("odd".into()), Status::Other(String::new())]
    );
}

#[test]
fn the_narrowest_pattern_wins_over_reject_too() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(code: Option<u16>, reject = Some(503) | Some(_) | None)]
    enum Status {
        #[mapping(code = Some(500..=599))]
        Server,
    }
    assert_eq!(
        [500, 503, 200].map(|code| Status::try_from_code(Some(code)).ok()),
        [Some(Status::Server), None, None]
    );
}
