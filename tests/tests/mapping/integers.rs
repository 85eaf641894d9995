use dispatch_core::EnumMapping;

const TEAPOT: u16 = 418;

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(http: u16, derive(FromStr, Display))]
enum Outcome {
    #[mapping(http = 202..=299 | 200)]
    Fine,
    #[mapping(http = 400..TEAPOT, to(http = 400))]
    Refused,
    #[mapping(http = TEAPOT | u16::MAX)]
    Odd,
    #[mapping(http = code @ 500..600)]
    Server(u16),
}

#[test]
fn literals_ranges_and_constants_match() {
    let outcomes = [200, 299, 417, 418, 65535, 503].map(|code| Outcome::try_from_http(code).unwrap());
    assert_eq!(
        outcomes,
        [Outcome::Fine, Outcome::Fine, Outcome::Refused, Outcome::Odd, Outcome::Odd, Outcome::Server(503)]
    );
    assert_eq!(outcomes.map(u16::from), [200, 200, 400, 418, 418, 503]);
    assert_eq!([201, 300, 600].map(|code| *Outcome::try_from(&code).unwrap_err().value()), [201, 300, 600]);
}

#[test]
fn numbers_parse_and_display() {
    assert_eq!(("418".parse(), format!("{:05}", Outcome::Odd)), (Ok(Outcome::Odd), "00418".to_owned()));
    assert_eq!("teapot".parse::<Outcome>().unwrap_err().value(), "teapot");
    assert_eq!("201".parse::<Outcome>().unwrap_err().value(), "201");
}

#[test]
fn the_widest_values_fit() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(signed: i128, unsigned: u128, byte: u8, values)]
    enum Edge {
        #[mapping(signed = -170141183460469231731687303715884105728 | -1, unsigned = 0, byte = b'a'..=b'c' | 0xff)]
        Low,
        #[mapping(signed = 0.., unsigned = 340282366920938463463374607431768211455 | _)]
        High,
    }
    assert_eq!((Edge::Low.try_to_signed(), Edge::High.to_unsigned()), (Ok(i128::MIN), u128::MAX));
    assert_eq!((Edge::try_from_signed(i128::MAX), Edge::from_unsigned(7)), (Ok(Edge::High), Edge::High));
    assert_eq!(Edge::Low.byte_values(), [97, 98, 99, 255]);
}

#[test]
fn every_kind_of_discriminant_maps() {
    const BASE: isize = 40;
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(all, code: i16, by_discriminant)]
    enum Code {
        Negative = -2,
        AfterNegative,
        Zero,
        Computed = BASE + (1 << 1),
        AfterComputed,
        Chosen = if BASE > 0 { 7 } else { 8 },
        Relative = Self::Computed as isize * 2,
    }
    assert_eq!(Code::ALL.map(|code| code.to_code()), [-2, -1, 0, 42, 43, 7, 84]);
    assert_eq!(Code::ALL.map(|code| Code::try_from_code(code as i16)), Code::ALL.map(Ok));
}

#[test]
fn discriminants_mix_with_rows_and_fields() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(code: u8, by_discriminant)]
    #[repr(u8)]
    enum Code {
        First = u8::MAX - 9,
        #[mapping(code = 0 | 1)]
        Replaced,
        Third,
        #[mapping(code = _)]
        Other(u8),
    }
    assert_eq!(
        [246, 1, 248, 247].map(Code::from_code),
        [Code::First, Code::Replaced, Code::Third, Code::Other(247)]
    );
    assert_eq!(Code::Other(9).to_code(), 9);
}
