//! What `macro_rules!` passes in means what it would mean written by hand.

use dispatch_core::EnumMapping;

const fn square<const N: i32>() -> i32 {
    N * N
}

#[test]
fn an_expression_keeps_its_precedence() {
    macro_rules! declare {
        ($sum:expr, $choice:expr, $negative:literal, $range:expr, $closure:expr, $either:expr) => {
            #[derive(EnumMapping)]
            #[mapping(all, number: i32, to_only)]
            enum Sums {
                #[mapping(number = $sum * 10)]
                Sum,
                #[mapping(number = 100 - $choice)]
                Choice,
                #[mapping(number = $negative.pow(2))]
                Negative,
                #[mapping(number = $range.sum::<i32>())]
                Range,
                #[mapping(number = $closure(2, 3))]
                Closure,
                #[mapping(number = [$sum * 2][0] + vec![$sum * 2][0])]
                Nested,
                #[mapping(number = square::<$sum>())]
                Argument,
                #[mapping(number = i32::from(!$either))]
                Logic,
            }
        };
    }
    declare!(
        1 + 2,
        1 + if cfg!(test) { 2 } else { 0 },
        -3i32,
        1..=3,
        |a: i32, b: i32| a * b,
        cfg!(miri) || cfg!(test)
    );
    assert_eq!(Sums::ALL.map(|sum| sum.to_number()), [30, 97, 9, 6, 6, 12, 9, 0]);
}

#[test]
fn a_value_or_a_discriminant_keeps_its_precedence() {
    macro_rules! declare {
        ($base:expr, $low:literal) => {
            #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
            #[mapping(code: i8, by_discriminant)]
            enum Code {
                Doubled = $base * 2,
                #[mapping(code = $base * 10..=$base * 20 | $low..=-1)]
                Span,
            }
        };
    }
    declare!(1 + 2, -5);
    assert_eq!(Code::Doubled.try_to_code(), Ok(6));
    let found = [-6, -5, 6, 29, 30, 60, 61].map(|code| Code::try_from_code(code).ok());
    assert_eq!(
        found,
        [None, Some(Code::Span), Some(Code::Doubled), None, Some(Code::Span), Some(Code::Span), None]
    );
}

#[test]
fn a_pattern_a_type_and_a_path_stay_whole() {
    macro_rules! declare {
        ($visibility:vis, $ty:ty, $small:pat, $path:path, $option:meta, $object:ty) => {
            #[derive(Debug, PartialEq, EnumMapping)]
            #[mapping(number: $ty, $option)]
            #[mapping(shown: &'static $object, to_only)]
            $visibility enum Size {
                #[mapping(number = Some(value @ $small), shown = &"small")]
                Small(u8),
                #[mapping(number = $path(9), shown = &9)]
                Nine,
            }
        };
    }
    declare!(, Option<u8>, 1 | 2, Option<u8>::Some, reject = Some(_) | None, dyn std::fmt::Display + Sync);
    let found = [1, 2, 3, 9].map(|number| Size::try_from_number(Some(number)).ok());
    assert_eq!(found, [Some(Size::Small(1)), Some(Size::Small(2)), None, Some(Size::Nine)]);
    assert_eq!(Size::Nine.to_shown().to_string(), "9");
}

#[test]
fn a_comma_inside_a_value_does_not_end_it() {
    type Operation = &'static dyn Fn(u8, u8) -> u8;
    #[derive(EnumMapping)]
    #[mapping(lent: Operation, to_only, moved: fn(u8, u8) -> u8, to_only, size: usize, to_only, less: bool, to_only)]
    enum Step {
        #[mapping(less = 1 < 2, lent = &|a, b| a * b, moved = move |a, b| a - b, size = size_of::<Result<u8, u8>>())]
        Only,
    }
    let step = Step::Only;
    assert_eq!(
        (step.to_lent()(5, 2), step.to_moved()(5, 2), step.to_size(), step.to_less()),
        (10, 3, 2, true)
    );
}

#[test]
fn a_function_or_a_macro_call_in_a_value_keeps_its_fragments() {
    macro_rules! doubled {
        ($($token:tt)*) => { $($token)* * 2 };
    }
    macro_rules! declare {
        ($sum:expr) => {
            #[derive(Clone, Copy, EnumMapping)]
            #[mapping(all, code: isize, by_discriminant, source: str, to_only)]
            enum Nested {
                Function = {
                    const fn tripled() -> isize {
                        $sum * 3
                    }
                    tripled()
                },
                #[mapping(source = stringify!($sum))]
                Call = doubled!($sum),
                Own = {
                    struct Inner;
                    impl Inner {
                        const BASE: isize = 20;
                        const NEXT: isize = Self::BASE + 1;
                    }
                    Inner::NEXT
                },
            }
        };
    }
    declare!(1 + 2);
    assert_eq!(Nested::ALL.map(|nested| nested.to_code()), [9, 6, 21]);
    assert_eq!(Nested::Call.try_to_source(), Ok("1 + 2"));
}
