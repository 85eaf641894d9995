//! Traits and enums that `macro_rules!` puts together mean what they would without the attribute.

use std::fmt::{Debug, Display};

use dispatch_core::dispatch_enum;

#[test]
fn an_expression_keeps_its_precedence() {
    macro_rules! declare {
        ($sum:expr) => {
            #[dispatch_enum]
            trait Sizes {
                const DEFAULT: usize = $sum * 3;
                const GIVEN: usize;
                fn computed(&self) -> usize {
                    $sum * 3
                }
                fn zeros(&self) -> [u8; $sum * 3] {
                    [0; $sum * 3]
                }
            }
            #[dispatch_enum(Sizes, kind(Kind), with(GIVEN = $sum * 3))]
            #[repr(u8)]
            enum Any {
                Bytes([u8; $sum * 3]) = $sum * 3,
            }
        };
    }
    declare!(2 + 2);
    impl Sizes for [u8; 12] {
        const GIVEN: usize = 0;
    }
    let any = Any::from([0; 12]);
    assert_eq!([Any::DEFAULT, Any::GIVEN, any.computed(), any.zeros().len(), any.kind() as usize], [12; 5]);
}

#[test]
fn so_it_does_in_a_function_inside_an_option() {
    macro_rules! declare {
        ($sum:expr) => {
            #[dispatch_enum(std::fmt::Display)]
            enum Any {
                #[dispatch(handler = { const fn six() -> u8 { $sum * 2 } six() })]
                Six,
            }
        };
    }
    declare!(1 + 2);
    assert_eq!(Any::Six.to_string(), "6");
}

#[test]
fn a_type_with_several_bounds_stays_one_type() {
    macro_rules! declare {
        ($object:ty, $opaque:ty) => {
            #[dispatch_enum(kind(Kind), set(Set), enum Any { Strict(u8) })]
            trait Gate {
                fn opens(&self, _: &$object, _: &mut $object, _: *const $object, _: &$opaque) -> bool {
                    true
                }
            }
            impl Gate for u8 {
                fn opens(&self, _: &$object, _: &mut $object, _: *const $object, _: &$opaque) -> bool {
                    false
                }
            }
        };
    }
    declare!(dyn Debug + Sync, impl Display + Copy);
    assert!(!Any::Strict(0).opens(&1, &mut 2, &3, &4));
    assert!(!Set { strict: 0 }.opens(Kind::Strict, &1, &mut 2, &3, &4));
}

#[test]
fn every_sort_of_fragment_can_be_a_part() {
    macro_rules! declare {
        ($vis:vis, $listed:path, $option:meta, $pattern:pat, $key:literal, $life:lifetime, $method:item) => {
            #[dispatch_enum]
            $vis trait Pairs<T> {
                fn first<$life>(&$life self, $pattern: (T, T)) -> bool {
                    false
                }
                $method
            }
            #[dispatch_enum($listed, kind(Kind))]
            #[mapping(name: str)]
            $vis enum Any {
                #[$option]
                #[mapping(name = $key)]
                Boxed(Box<u8>),
            }
        };
    }
    declare!(pub(crate), Pairs<u8>, dispatch(deref), (_, _), "boxed", 'a, fn second(&self) -> u8 { 0 });
    impl Pairs<u8> for u8 {
        fn first(&self, pair: (u8, u8)) -> bool {
            *self == pair.0
        }
        fn second(&self) -> u8 {
            *self
        }
    }
    let any = Any::Boxed(Box::new(7));
    assert_eq!((any.first((7, 8)), any.second(), any.kind().to_name()), (true, 7, "boxed"));
}

#[test]
fn a_whole_item_can_be_one() {
    macro_rules! annotate {
        ($($arguments:path)?; $item:item) => {
            #[dispatch_enum($($arguments)?)]
            $item
        };
    }
    annotate!(; trait Named { fn name(&self) -> char { '?' } });
    annotate!(Named; enum Any { Letter(char) });
    impl Named for char {
        fn name(&self) -> char {
            *self
        }
    }
    assert_eq!(Any::Letter('a').name(), 'a');
}
