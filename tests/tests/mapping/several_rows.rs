//! Several rows for one variant, each with its own `from(..)`.

use dispatch_core::EnumMapping;

#[derive(Debug, PartialEq)]
enum Event {
    Timeout,
    Refused(u16),
    Broken { reason: String },
    Gone(String),
}

#[test]
fn each_row_has_its_own_expression() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(event: Event, from_only)]
    enum Outcome {
        #[mapping(event = Timeout, from(event = Self::Failed("late".into())))]
        #[mapping(event = Broken { reason })]
        #[mapping(from(event = Failed(format!("code {code}"))), event = Refused(code))]
        #[mapping(event = Gone(reason))]
        Failed(String),
        #[mapping(event = Refused(0))]
        Fine,
    }
    let events =
        [Event::Timeout, Event::Refused(7), Event::Broken { reason: "a".into() }, Event::Gone("b".into())];
    assert_eq!(
        events.map(Outcome::from),
        ["late", "code 7", "a", "b"].map(|text| Outcome::Failed(text.into()))
    );
    assert_eq!(Outcome::from(Event::Refused(0)), Outcome::Fine);
}

#[test]
fn neighbouring_values_keep_their_own_expressions() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(word: str, code: u8, const)]
    enum Level {
        #[mapping(word = "low" | "min", from(word = Self::At(1)), code = 10, from(code = Self::At(1)))]
        #[mapping(word = "high", from(word = Self::At(9)), code = 11, from(code = Self::At(9)))]
        #[mapping(to(word = if *_0 < 5 { "low" } else { "high" }), to(code = if *_0 < 5 { 10 } else { 11 }))]
        At(u8),
    }
    assert_eq!(["min", "high"].map(|word| Level::try_from_word(word).unwrap()), [Level::At(1), Level::At(9)]);
    assert_eq!(
        (const { [Level::try_from_code(10), Level::try_from_code(11)] }),
        [Ok(Level::At(1)), Ok(Level::At(9))]
    );
    assert_eq!((Level::At(9).to_word(), Level::At(1).to_code()), ("high", 10));
}

#[test]
fn rows_without_an_expression_are_one_row() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str)]
    enum Plan {
        #[mapping(wire = "free")]
        #[cfg_attr(test, mapping(wire = "trial"))]
        Free,
        #[mapping(wire = "custom")]
        #[mapping(wire = _)]
        Other(String),
    }
    assert_eq!(Plan::from_wire("trial").to_wire(), "free");
    assert_eq!(["custom", "gold"].map(|text| Plan::from_wire(text).to_wire().to_owned()), ["custom", "gold"]);
}
