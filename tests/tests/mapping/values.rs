//! Aliases of integers, constant expressions, and `Variants`.

use std::ffi::c_int;

use dispatch_core::{EnumMapping, Value, Variants};

enum Colour {
    Red = 3,
    Green = 9,
}

#[test]
fn an_alias_is_an_integer_table() {
    type Wide = u128;
    const BUSY: c_int = 16;
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(errno: c_int, integer, by_discriminant, derive(FromStr, Display), wide: Wide, integer)]
    enum Errno {
        #[mapping(wide = Wide::MAX)]
        Failed = -1,
        #[mapping(errno = BUSY | 1000.., wide = ..7)]
        Busy,
        Shifted = 1 << 8,
    }
    const FOUND: Errno = if let Ok(found) = Errno::try_from_errno(256) { found } else { Errno::Busy };
    assert_eq!(
        (FOUND, "-1".parse(), Errno::Busy.to_string()),
        (Errno::Shifted, Ok(Errno::Failed), "16".to_owned())
    );
    assert_eq!(
        [Wide::MAX, 6, 7].map(|wide| Errno::try_from_wide(wide).ok()),
        [Some(Errno::Failed), Some(Errno::Busy), None]
    );
    assert_eq!(Errno::try_from(c_int::MAX), Ok(Errno::Busy));
    assert_eq!(Errno::TABLES[0].rows()[0].output(), Some(&Value::Signed(-1)));
}

#[test]
fn any_constant_expression_is_a_value() {
    const fn first(words: [&'static str; 2]) -> &'static str {
        words[0]
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(number: i64, values, wire: str)]
    enum Ours {
        #[mapping(number = Colour::Red as i64 | Colour::Green as i64, wire = first(["a", "b"]))]
        Cast,
        #[mapping(number = 1 << 40 | (1 << 4), wire = concat!("b", "c"))]
        Shifted,
        #[mapping(number = const { 32 | 64 } | -(2 * 2), wire = if cfg!(test) || cfg!(doc) { "d" } else { "e" })]
        Joined,
    }
    const SENT: (i64, &str) = (Ours::Shifted.to_number(), Ours::Joined.to_wire());
    assert_eq!(SENT, (1 << 40, "d"));
    assert_eq!(
        [Ours::Cast, Ours::Shifted, Ours::Joined].map(|ours| ours.number_values()),
        [[3, 9], [1 << 40, 16], [96, -4]]
    );
    assert_eq!(
        [9, 16, 96, 32].map(|number| Ours::try_from_number(number).ok()),
        [Some(Ours::Cast), Some(Ours::Shifted), Some(Ours::Joined), None]
    );
    assert_eq!(["a", "bc"].map(Ours::try_from_wire), [Ok(Ours::Cast), Ok(Ours::Shifted)]);
}

#[test]
fn variants_lists_an_enum_whatever_its_names() {
    #[allow(deprecated, clippy::upper_case_acronyms)]
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(all)]
    enum Scope {
        COUNT = 9,
        ALL = 4,
    }
    assert_eq!(<Scope as Variants>::ALL, [Scope::COUNT, Scope::ALL]);
    assert_eq!((<Scope as Variants>::COUNT, Scope::COUNT.index(), Scope::ALL.index()), (2, 0, 1));
}

#[test]
fn the_styles_for_headers_and_titles() {
    #[derive(EnumMapping)]
    #[mapping(header: str, rename_all = "Train-Case", title: str, rename_all = "Title Case")]
    enum Header {
        ContentType,
    }
    assert_eq!(
        (Header::ContentType.to_header(), Header::ContentType.to_title()),
        ("Content-Type", "Content Type")
    );
}

#[test]
fn a_value_may_start_with_a_block_or_stand_in_parentheses() {
    const TABLES: u64 = 1;
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(millis: u32, to_only, size: u64, bytes: &[u8], values, const, reject = _)]
    enum Step {
        #[mapping(millis = if cfg!(test) { 5 } else { 6 } * 1000, size = TABLES | (1 << 33)..(1 << 34), bytes = [1, 2])]
        Only,
    }
    assert_eq!((Step::Only.to_millis(), Step::try_from_size(1 << 33)), (5000, Ok(Step::Only)));
    assert_eq!((Step::Only.to_bytes(), Step::Only.bytes_values()), (&[1, 2][..], &[&[1, 2][..]][..]));
}
