use dispatch_core::EnumMapping;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Insurer {
    Granted,
    Failure,
    Withdrawn,
}

mod maker {
    #[derive(Debug, PartialEq)]
    #[allow(clippy::enum_variant_names)]
    pub enum Status {
        StatusCreated,
        StatusApproved,
        Error,
        Test,
    }
}

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(insurer: Insurer, const, values)]
#[mapping(maker: maker::Status, prefix = "Status", reject = Test)]
enum Clearance {
    Created,
    #[mapping(insurer = Granted)]
    Approved,
    #[mapping(insurer = Failure | Insurer::Withdrawn, maker = Error)]
    Rejected,
    #[mapping(skip(maker), to(maker = Error))]
    Closed,
}

#[test]
fn many_values_lead_to_one_variant() {
    const WITHDRAWN: Clearance = Clearance::from_insurer(Insurer::Withdrawn);
    assert_eq!([WITHDRAWN, Insurer::Failure.into(), (&Insurer::Failure).into()], [Clearance::Rejected; 3]);
    assert_eq!(Clearance::Rejected.insurer_values(), [Insurer::Failure, Insurer::Withdrawn]);
    assert_eq!(Clearance::Created.insurer_values(), []);
}

#[test]
fn the_first_value_goes_out() {
    assert_eq!(Clearance::Rejected.try_to_insurer(), Ok(Insurer::Failure));
    assert_eq!(Insurer::try_from(&Clearance::Approved), Ok(Insurer::Granted));
    let missing = Insurer::try_from(Clearance::Created).unwrap_err();
    assert_eq!(missing.to_string(), "`Clearance::Created` has no value in table `insurer`");
}

#[test]
fn names_map_by_themselves_and_to_shares_a_value() {
    assert_eq!(Clearance::try_from_maker(maker::Status::StatusCreated), Ok(Clearance::Created));
    assert_eq!(maker::Status::from(Clearance::Approved), maker::Status::StatusApproved);
    assert_eq!(
        (Clearance::Closed.to_maker(), Clearance::Rejected.to_maker()),
        (maker::Status::Error, maker::Status::Error)
    );
}

#[test]
fn a_rejected_value_is_handed_back() {
    assert_eq!(Clearance::try_from(maker::Status::Test).unwrap_err().into_value(), maker::Status::Test);
    assert_eq!(Clearance::try_from(&maker::Status::Test).unwrap_err().value(), &&maker::Status::Test);
}

#[test]
fn of_two_tables_of_one_type_the_one_without_no_from_converts() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(strict: bool, no_from)]
    #[mapping(lenient: bool)]
    #[mapping(a: u8, by_discriminant, b: u8, by_discriminant)]
    enum Answer {
        #[mapping(strict = true, lenient = false)]
        Yes,
        #[mapping(strict = false, lenient = true)]
        No,
    }
    // This would clash if either `u8` table had given one.
    impl From<Answer> for u8 {
        fn from(answer: Answer) -> Self {
            answer.to_a() + answer.to_b()
        }
    }
    assert_eq!(
        (Answer::from_strict(true), Answer::from(true), u8::from(Answer::No)),
        (Answer::Yes, Answer::No, 2)
    );
}

#[test]
fn any_type_that_patterns_match_can_be_a_table() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(pair: (bool, u8), option: Option<char>)]
    enum Light {
        #[mapping(pair = (false, _), option = None)]
        Off,
        #[mapping(pair = (true, 0), option = Some('a'..='z' | '0'))]
        Dim,
        #[mapping(pair = _, option = Some(_))]
        Bright,
    }
    assert_eq!(
        [(false, 3), (true, 0), (true, 1)].map(Light::from_pair),
        [Light::Off, Light::Dim, Light::Bright]
    );
    assert_eq!([None, Some('q'), Some('Q')].map(Light::from_option), [Light::Off, Light::Dim, Light::Bright]);
    assert_eq!(Light::Dim.try_to_pair(), Ok((true, 0)));
}

#[test]
fn a_tables_type_may_leave_out_its_lifetimes() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(bytes: &[u8], reject = _, values)]
    #[mapping(option: Option<&str>)]
    enum Word {
        #[mapping(bytes = b"no", option = None)]
        No,
        #[mapping(option = Some(text), to(option = Some(_0)))]
        Text(String),
    }
    let input = b"no".to_vec();
    assert_eq!((Word::try_from(&input[..]), Word::No.try_to_bytes()), (Ok(Word::No), Ok(&b"no"[..])));
    assert_eq!(Word::try_from_bytes(&input[1..]).unwrap_err().into_value(), b"o");
    assert_eq!(Option::<&str>::from(&Word::from(Some("a"))), Some("a"));
}
