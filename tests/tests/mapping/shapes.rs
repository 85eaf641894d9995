use dispatch_core::EnumMapping;

#[test]
fn an_enum_may_be_empty_or_have_one_variant() {
    #[derive(Debug, EnumMapping)]
    #[mapping(all, wire: str, by_name, values, derive(FromStr, Display))]
    #[mapping(code: u8, by_discriminant, never: std::convert::Infallible)]
    enum Empty {}
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, by_name)]
    enum Single {
        Only,
    }
    assert!(Empty::ALL.is_empty() && Empty::try_from_code(0).is_err());
    assert!(Empty::try_from_wire("").unwrap_err().to_string().ends_with("accepted: nothing"));
    assert_eq!(Single::try_from_wire(Single::Only.to_wire()), Ok(Single::Only));
    assert!(Single::try_from_wire("only").is_err());
}

#[test]
fn a_removed_variant_has_no_row_and_no_discriminant() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(all, wire: str, by_name, code: u8, by_discriminant)]
    enum Gated {
        #[cfg(any())]
        Off,
        #[cfg_attr(all(), mapping(wire = "on"))]
        On,
    }
    assert_eq!((Gated::ALL, Gated::On.to_wire(), Gated::On.to_code()), ([Gated::On], "on", 0));
    assert!(Gated::try_from_wire("Off").is_err());
}

#[test]
fn a_generic_enum_maps_to_a_generic_type() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(result: Result<T, E>, no_from)]
    #[mapping(name: str, to_only, by_name)]
    enum Outcome<T, E = (), const N: usize = 0>
    where
        T: Clone,
    {
        #[mapping(result = Ok(value))]
        Good(T),
        #[mapping(result = Err(error))]
        Bad(E),
    }
    assert_eq!(Outcome::<u8>::from_result(Ok(1)), Outcome::Good(1));
    assert_eq!(Outcome::<u8>::from_result(Err(())).to_name(), "Bad");
}

#[test]
fn deprecated_variants_cause_no_warning() {
    #[derive(Debug, PartialEq)]
    enum Theirs {
        #[deprecated]
        Old,
        New,
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(all, theirs: Theirs, by_name)]
    enum Ours {
        Old,
        #[deprecated]
        New,
    }
    assert_eq!(Ours::ALL.map(|ours| Ours::from_theirs(ours.to_theirs())), Ours::ALL);
}

#[test]
fn macro_rules_can_write_the_enum() {
    macro_rules! declare {
        ($name:ident, $ty:ty, $option:meta, $($variant:ident = $key:literal, $code:pat, $out:expr;)*) => {
            #[derive(Debug, PartialEq, EnumMapping)]
            #[mapping(wire: str, $option, code: $ty)]
            enum $name {
                $(#[mapping(wire = $key, code = $code, to(code = $out * 2))] $variant,)*
            }
        };
    }
    declare!(Made, i8, ignore_case, One = "one", -1 | 1..=3, 1 + 1;);
    assert_eq!(
        (Made::try_from_wire("ONE"), Made::try_from_code(-1), Made::One.to_code()),
        (Ok(Made::One), Ok(Made::One), 4)
    );
}
