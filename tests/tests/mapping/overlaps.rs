//! Which of two patterns gets the values that they share.

use dispatch_core::EnumMapping;

#[test]
fn a_pattern_inside_another_is_tried_first() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(pair: (Option<u8>, &[u8]))]
    enum Fit {
        #[mapping(pair = (_, _))]
        Any,
        #[mapping(pair = (Some(1..=99), [_, ..]))]
        Wide,
        #[mapping(pair = (Some(10..20), [_, .., 7]))]
        Narrow,
        #[mapping(pair = (Some(12 | 13), b"a\x07"))]
        Narrowest,
        #[mapping(pair = (Some(1..=99), []))]
        Empty,
    }
    let pairs: [(u8, &[u8]); 6] =
        [(0, b"a"), (50, b"a\x07"), (12, b"\x07"), (12, b"b\x07"), (12, b"a\x07"), (12, b"")];
    assert_eq!(
        pairs.map(|(number, bytes)| Fit::from_pair((Some(number), bytes))),
        [Fit::Any, Fit::Wide, Fit::Wide, Fit::Narrow, Fit::Narrowest, Fit::Empty]
    );
}

#[test]
fn slices_of_different_lengths_are_apart() {
    enum Frame {
        Body(&'static [u8]),
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(frame: Frame)]
    enum Length {
        #[mapping(frame = Body([_, _, ..]))]
        Many,
        #[mapping(frame = Body([_]))]
        One,
        #[mapping(frame = Body([]))]
        Zero,
    }
    let bodies: [&[u8]; 3] = [b"", b"a", b"ab"];
    assert_eq!(bodies.map(|body| Length::from(Frame::Body(body))), [Length::Zero, Length::One, Length::Many]);
    assert!(matches!(Length::Zero.try_to_frame(), Ok(Frame::Body([]))));
}

#[test]
fn a_row_inside_reject_wins_and_one_that_crosses_it_loses() {
    const LOW: u8 = 70;
    #[allow(deprecated, unreachable_patterns)]
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(level: Option<u8>, reject = Some(18..=22) | Some(40 | 41) | Some(LOW..=79))]
    enum Level {
        #[mapping(level = Some(10..=19) | Some(60..=75))]
        Partly,
        #[mapping(level = Some(21) | Some(40) | Some(77) | Some(50))]
        Inside,
        #[mapping(level = _)]
        Other,
    }
    let accepted = |level: &u8| Level::try_from_level(Some(*level)).is_ok();
    let rejected: Vec<u8> = (0..=255).filter(|level| !accepted(level)).collect();
    assert_eq!(rejected, [18, 19, 20, 22, 41, 70, 71, 72, 73, 74, 75, 76, 78, 79]);
    assert_eq!(
        [17, 21, 50].map(|level| Level::try_from(&Some(level)).ok()),
        [Some(Level::Partly), Some(Level::Inside), Some(Level::Inside)]
    );
}

#[test]
fn a_row_with_a_constant_wins_inside_reject() {
    const NOT_FOUND: u16 = 404;
    const GONE: u16 = 410;
    enum Reply {
        Status(u16),
        Cached(u16, ()),
    }
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(reply: Reply, reject = Status(400..=599) | Cached(400..=599, _))]
    enum Outcome {
        #[mapping(reply = Status(_) | Cached(..))]
        Fine,
        #[mapping(reply = Status(NOT_FOUND) | Cached(GONE, _))]
        Missing,
    }
    let (fine, missing) = (Some(Outcome::Fine), Some(Outcome::Missing));
    let codes = [200, 404, 410, 500];
    assert_eq!(codes.map(|code| Outcome::try_from(Reply::Status(code)).ok()), [fine, missing, None, None]);
    assert_eq!(
        codes.map(|code| Outcome::try_from(Reply::Cached(code, ())).ok()),
        [fine, None, missing, None]
    );
}

/// Each row lies inside one rejection and crosses the other, so no order of plain arms is right.
#[test]
fn rejections_that_cross_each_others_rows_keep_the_rule() {
    #[allow(deprecated)]
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(flags: (bool, bool, bool), reject = (true, _, _) | (_, true, _))]
    enum Side {
        #[mapping(flags = (_, true, true))]
        Second,
        #[mapping(flags = (true, _, false))]
        First,
        #[mapping(flags = (false, false, _))]
        Neither,
    }
    for bits in 0..8 {
        let flags = (bits & 4 != 0, bits & 2 != 0, bits & 1 != 0);
        let expected = match flags {
            (false, true, true) => Some(Side::Second),
            (true, false, false) => Some(Side::First),
            (false, false, _) => Some(Side::Neither),
            _ => None,
        };
        assert_eq!(
            (Side::try_from(flags).ok(), Side::try_from(&flags).ok()),
            (expected, expected),
            "{flags:?}"
        );
    }
}

#[test]
fn a_pattern_for_the_shared_values_settles_an_overlap() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(pair: (bool, bool))]
    enum Side {
        #[mapping(pair = (true, _))]
        Left,
        #[mapping(pair = (_, true))]
        Right,
        #[mapping(pair = (true, true) | (false, false))]
        Level,
    }
    assert_eq!(
        [(true, false), (false, true), (true, true)].map(Side::from),
        [Side::Left, Side::Right, Side::Level]
    );
}

#[test]
fn narrowest_first_nests_values_ranges_and_rejections() {
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(http: u16, narrowest_first, reject = 418 | 500..600)]
    #[mapping(letter: char, narrowest_first, reject = _)]
    #[mapping(ratio: f32, narrowest_first, reject = _)]
    enum Class {
        #[mapping(http = 100.., letter = 'a'..='z', ratio = -1.0..1.0)]
        Wide,
        #[mapping(http = 400..500, letter = 'd'..'h', ratio = -0.5..=0.0)]
        Middle,
        #[mapping(http = 404 | 503, letter = 'e', ratio = 0.0)]
        Exact,
    }
    let (wide, middle, exact) = (Some(Class::Wide), Some(Class::Middle), Some(Class::Exact));
    assert_eq!(
        [99, 399, 400, 404, 418, 500, 503, 600].map(|code| Class::try_from_http(code).ok()),
        [None, wide, middle, exact, None, None, exact, wide]
    );
    assert_eq!(['c', 'd', 'e', 'h'].map(|letter| Class::try_from(letter).ok()), [wide, middle, exact, wide]);
    assert_eq!(
        [-0.6, -0.1, -0.0, 1.0].map(|ratio| Class::try_from_ratio(ratio).ok()),
        [wide, middle, exact, None]
    );
}

#[test]
fn narrowest_first_sees_through_constants() {
    const BASE: i8 = -100;
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(code: i8, narrowest_first)]
    enum Ring {
        #[mapping(code = BASE..)]
        Outer,
        #[mapping(code = -50..=50)]
        Second,
        #[mapping(code = BASE + 80..20)]
        Third,
        #[mapping(code = -5..=5)]
        Fourth,
        #[mapping(code = BASE + 100)]
        Centre,
    }
    for code in i8::MIN..=i8::MAX {
        let expected = match code {
            0 => Some(Ring::Centre),
            -5..=-1 | 1..=5 => Some(Ring::Fourth),
            -20..=-6 | 6..=19 => Some(Ring::Third),
            -50..=-21 | 20..=50 => Some(Ring::Second),
            _ => (code >= BASE).then_some(Ring::Outer),
        };
        assert_eq!(Ring::try_from_code(code).ok(), expected, "{code}");
    }
}

#[test]
fn elements_go_out_as_an_array_or_a_slice() {
    #[derive(EnumMapping)]
    #[mapping(array: [u8; 2], reject = _, slice: &[u8], reject = _, lent: &[u8; 2], no_from, reject = _)]
    enum Magic {
        #[mapping(array = [1, 2], slice = [3, 4], lent = [5, 6])]
        Only,
    }
    assert_eq!(
        (Magic::Only.to_array(), Magic::Only.to_slice(), Magic::Only.to_lent()),
        ([1, 2], &[3, 4][..], &[5, 6])
    );
}

#[test]
fn a_row_that_wins_over_one_rejection_does_not_pass_another() {
    const BAD: u8 = 5;
    #[allow(deprecated)]
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(unseen: (u8, u8), reject = (1, _) | (_, BAD), crossed: (u8, u8), no_from, reject = (1, _) | (_, 5))]
    enum Cell {
        #[mapping(unseen = (1, 0..=9), crossed = (1, 0..=9))]
        Row,
        #[mapping(crossed = (0..=9, 5))]
        Column,
        #[mapping(unseen = _, crossed = _)]
        Other,
    }
    let pairs = [(1, 4), (1, 5), (2, 5), (1, 10), (2, 2)];
    let (row, other) = (Some(Cell::Row), Some(Cell::Other));
    assert_eq!(pairs.map(|pair| Cell::try_from(pair).ok()), [row, None, None, None, other]);
    assert_eq!(pairs.map(|pair| Cell::try_from(&pair).ok()), [row, None, None, None, other]);
    let crossed = [(1, 4), (2, 5), (10, 5), (1, 10)].map(|pair| Cell::try_from_crossed(pair).ok());
    assert_eq!(crossed, [row, Some(Cell::Column), None, None]);
}

#[test]
fn an_array_has_one_length_and_both_flags_are_any_flag() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(array: [i8; 2], reject = [_, _], flags: (bool, u8))]
    enum Sign {
        #[mapping(flags = (true | false, 0..=9))]
        Small,
        #[mapping(array = [..=0, ..], flags = (_, 1..=2) | (true, 10..) | (false, 10..))]
        Negative,
    }
    assert_eq!([[-1, 5], [1, 5]].map(|array| Sign::try_from(array).ok()), [Some(Sign::Negative), None]);
    assert_eq!([(true, 0), (true, 1)].map(Sign::from), [Sign::Small, Sign::Negative]);
}

#[test]
fn narrowest_first_compares_ends_in_the_tables_own_type() {
    type Byte = u8;
    const END: u64 = 0xffff_0000_0000_0000;
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wide: u64, narrowest_first, byte: Byte, integer, narrowest_first)]
    enum Span {
        #[mapping(wide = 0x1_ffff_ffff..END, byte = 0..100)]
        Outer,
        #[mapping(wide = 0x2_0000_0001..0x3_0000_0000, byte = ..10)]
        Inner,
    }
    assert_eq!([0x2_0000_0000, 0x2_0000_0001].map(Span::try_from_wide), [Ok(Span::Outer), Ok(Span::Inner)]);
    assert_eq!([10, 9].map(Span::try_from_byte), [Ok(Span::Outer), Ok(Span::Inner)]);
}

#[test]
fn a_row_that_binds_the_name_value_still_leaves_reject_its_part() {
    #[allow(deprecated)]
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(bytes: &'static [u8], from_only, reject = [_, 0, ..])]
    enum Packet {
        #[mapping(bytes = [1, value @ ..])]
        Data(&'static [u8]),
        #[mapping(bytes = [2, 0, ..])]
        Ping,
        #[mapping(bytes = [1, 0, 9])]
        Reset,
        #[mapping(bytes = _)]
        Other,
    }
    let read = |bytes: &'static [u8]| Packet::try_from_bytes(bytes).ok();
    assert_eq!([read(&[1, 0, 5]), read(&[1, 5, 0])], [None, Some(Packet::Data(&[5, 0]))]);
    assert_eq!([read(&[2, 0]), read(&[1, 0, 9])], [Some(Packet::Ping), Some(Packet::Reset)]);
}

#[test]
fn a_row_gets_what_a_rejection_takes_from_an_earlier_one() {
    #[allow(deprecated)]
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(pair: (u8, u8), reject = (_, 5) | _)]
    enum Cell {
        #[mapping(pair = (1, _))]
        Row,
        #[mapping(pair = (0 | 1, 5))]
        Corner,
    }
    let cells = [(1, 4), (1, 5), (0, 5), (2, 5)].map(|pair| Cell::try_from(pair).ok());
    assert_eq!(cells, [Some(Cell::Row), Some(Cell::Corner), Some(Cell::Corner), None]);
}

#[test]
fn a_row_wins_inside_rejected_alternatives_and_ranges_of_constants() {
    const LOW: u8 = 1;
    const HIGH: u8 = 3;
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(either: (u8, u8), reject = (LOW | HIGH, _) | _)]
    #[mapping(between: (u8, u8), no_from, reject = (LOW..=HIGH, _) | _)]
    enum Cell {
        #[mapping(either = (3, 0..=9), between = (3, 0..=9))]
        Inside,
    }
    let expected = [Some(Cell::Inside), None, None];
    assert_eq!([(3, 4), (3, 10), (1, 4)].map(|pair| Cell::try_from_either(pair).ok()), expected);
    assert_eq!([(3, 4), (3, 10), (1, 4)].map(|pair| Cell::try_from_between(pair).ok()), expected);
}

#[test]
fn a_rejection_wins_where_it_crosses_a_row_however_names_are_spelt() {
    #[allow(non_upper_case_globals)]
    mod keys {
        pub const XK_Escape: u32 = 27;
        pub const Escape: u32 = 27;
    }
    #[allow(deprecated)]
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(mixed: (u32, u8), from_only, reject = (keys::XK_Escape, _))]
    #[mapping(camel: (u32, u8), from_only, no_from, reject = (keys::Escape, _))]
    enum Key {
        #[mapping(mixed = (0..=127, 0), camel = (0..=127, 0))]
        Plain,
        #[mapping(mixed = (keys::XK_Escape, 2..=3), camel = (keys::Escape, 2..=3))]
        Chord,
        #[mapping(mixed = _, camel = _)]
        Other,
    }
    let inputs = [(27, 0), (26, 0), (27, 2), (27, 4)];
    let expected = [None, Some(Key::Plain), Some(Key::Chord), None];
    assert_eq!(inputs.map(|key| Key::try_from_mixed(key).ok()), expected);
    assert_eq!(inputs.map(|key| Key::try_from_camel(key).ok()), expected);
}

#[test]
fn a_macro_is_not_taken_for_one_value() {
    macro_rules! server {
        () => {
            500..=599
        };
    }
    #[derive(Debug)]
    enum Reply {
        Code(u16),
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(reply: Reply, from_only, reject = Code(510..=520 | 590..=610))]
    enum Class {
        #[mapping(reply = Code(server!()))]
        Server,
        #[mapping(reply = _)]
        Other,
    }
    let classes = [500, 515, 595, 611].map(|code| Class::try_from(Reply::Code(code)).ok());
    assert_eq!(classes, [Some(Class::Server), None, None, Some(Class::Other)]);

    macro_rules! missing {
        () => {
            Reply::Code(404)
        };
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(reply: Reply, from_only, reject = Code(_))]
    enum Only {
        #[mapping(reply = missing!())]
        Missing,
    }
    assert_eq!([404, 405].map(|code| Only::try_from(Reply::Code(code)).ok()), [Some(Only::Missing), None]);
}

#[test]
#[deny(unused_parens)]
fn bound_alternatives_inside_a_rejection_need_their_brackets() {
    #[derive(Debug)]
    enum Reply {
        Code(u16),
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(reply: Reply, from_only, reject = Code(_))]
    enum Gone {
        #[mapping(reply = Code(code @ (404 | 410)))]
        With(u16),
    }
    assert_eq!([410, 411].map(|code| Gone::try_from(Reply::Code(code)).ok()), [Some(Gone::With(410)), None]);
}
