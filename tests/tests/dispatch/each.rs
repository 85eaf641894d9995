//! `each(name)`: one arm for every variant of a shape.

use dispatch_core::dispatch_enum;

use self::nodes::{Node, each_node};

mod nodes {
    #[dispatch_core::dispatch_enum(plain, each(each_node))]
    #[derive(Debug, Clone, PartialEq)]
    pub enum Node {
        Text(String),
        Bytes(Vec<u8>),
        Flag(bool),
        #[cfg(any())]
        Gone(Missing),
        Pair(u8, #[cfg(any())] u8, u16),
        Gap {
            span: u8,
            width: usize,
        },
        Break {
            span: u8,
        },
        End,
    }
}

fn all() -> [Node; 8] {
    use Node::*;
    [
        Text("".into()),
        Text("ab".into()),
        Bytes(vec![1]),
        Flag(true),
        Pair(3, 4),
        Gap { span: 5, width: 6 },
        Break { span: 7 },
        End,
    ]
}

#[test]
fn an_arm_stands_for_each_variant_of_its_shape_that_is_not_taken() {
    let width = |node: Node| {
        each_node!(match &node {
            Node::Text(text) if text.is_empty() => 100,
            Node::Flag(_) => 200,
            Each(inner) => inner.len(),
            Each(_, .., last) => usize::from(*last),
            Each { width, .. } => *width,
            Each { span } => usize::from(*span),
            Each => 0,
        })
    };
    assert_eq!(all().map(width), [100, 2, 1, 200, 4, 6, 7, 0]);
}

#[test]
fn a_pattern_with_a_constant_takes_only_a_part() {
    #[dispatch_enum(plain, each(each_maybe))]
    enum Maybe {
        Small(Option<u8>),
        Large(Option<u64>),
    }
    let size = |maybe: Maybe| {
        each_maybe!(match maybe {
            Maybe::Small(None) => 100,
            Each(inner) => size_of_val(&inner),
            #[allow(unreachable_patterns)]
            _ => 200,
        })
    };
    assert_eq!([Maybe::Small(None), Maybe::Small(Some(1)), Maybe::Large(None)].map(size), [100, 2, 16]);
}

#[test]
fn each_rebuilds_and_pairs_variants() {
    let joined = |left: Node, right: Node| {
        each_node!(match (left, right) {
            (Node::Flag(left), Node::Flag(right)) => Some(Node::Flag(left && right)),
            (Each(mut left), Each(mut right)) => {
                left.extend(right.drain(..1));
                Some(Each(left))
            }
            _ => None,
        })
    };
    assert_eq!(joined(Node::Text("a".into()), Node::Text("bc".into())), Some(Node::Text("ab".into())));
    assert_eq!(joined(Node::Bytes(vec![1]), Node::Bytes(vec![2])), Some(Node::Bytes(vec![1, 2])));
    assert_eq!(joined(Node::Bytes(vec![1]), Node::Text("b".into())), None);
}

#[test]
fn alternatives_have_shapes_of_their_own() {
    let span = |node: Node| {
        each_node!(match node {
            Each { span, .. } | Each(span, _) if span > 3 => span,
            Node::End | Each(_) => 1,
            Each { .. } => 2,
        })
    };
    assert_eq!(all().map(span), [1, 1, 1, 1, 2, 5, 7, 1]);
}

#[test]
fn an_arm_under_cfg_takes_its_variant_only_where_it_exists() {
    let length = |node: Node| {
        each_node!(match node {
            #[cfg(all())]
            Node::Flag(_) => 100,
            #[cfg(any())]
            Node::Text(_) => 200,
            Each(inner) => inner.len(),
            _ => 0,
        })
    };
    assert_eq!(all().map(length)[1..4], [2, 1, 100]);
}

#[dispatch_enum(each(each_number))]
enum Number<'a, T, const N: usize> {
    Borrowed(&'a [T]),
    Owned([T; N]),
}

impl<T: Copy, const N: usize> Number<'_, T, N> {
    const fn len(&self) -> usize {
        each_number!(self, numbers => numbers.len())
    }

    async fn first(&self) -> Option<T> {
        let first = each_number!(match self {
            Each(numbers) if N == 0 => return numbers.last().copied(),
            Each(numbers) => async { numbers.first() }.await?,
        });
        Some(*first)
    }
}

#[tokio::test]
async fn it_works_in_generic_const_and_async_functions() {
    assert_eq!((const { Number::<u8, 2>::Owned([1, 2]).len() }), 2);
    assert_eq!(Number::<u8, 2>::Borrowed(&[3]).first().await, Some(3));
    assert_eq!(Number::<u8, 2>::Borrowed(&[]).first().await, None);
}

#[test]
fn a_nested_call_has_an_each_of_its_own() {
    enum Mode {
        Each,
    }
    let number = Number::<u8, 2>::Owned([1, 2]);
    let sum = each_node!(match Node::Text("abc".into()) {
        Node::Flag(_) => 0,
        Each(outer) => each_number!(match &number {
            Each(inner) => outer.len() + inner.len() + Mode::Each as usize,
        }),
        _ => 0,
    });
    assert_eq!(sum, 5);
}

#[dispatch_enum(plain, each(each_length))]
#[derive(Debug, Clone, Copy, PartialEq)]
enum Length {
    Px(u32),
    Em(u32),
}

#[test]
fn a_nested_call_means_the_same_in_every_form() {
    let (px, em) = (Length::Px(1), Length::Em(2));
    assert_eq!(each_length!(px, x => each_length!(match em { Each(y) => Each(x + y) })), Length::Em(3));
    assert_eq!(each_length!(px, x => each_length!(match em { Each(y) => Each(x + y) },)), Length::Em(3));
    assert_eq!(each_length!(px, x => each_length!(em, y => Each(x + y))), Length::Em(3));
    assert_eq!(each_length!(px, x => each_length!(em, y => Each(x + y),)), Length::Em(3));
    let sum = each_length!(px, x => each_length!(match em { Each(y @ 1..) => Some(x + y), _ => None },));
    assert_eq!(sum, Some(3));
}

#[test]
fn the_rest_of_a_nested_call_has_the_outer_each() {
    let (px, em) = (Length::Px(1), Length::Em(2));
    assert_eq!(each_length!(em, x => each_length!(Each(x + 1), y => Each(y * 2))), Length::Em(6));
    let chosen = each_length!(em, x => each_length!(match px {
        _ if Each(x) == em => Each(7),
        Each(y) => Each(y),
    }));
    assert_eq!(chosen, Length::Em(7));
}

#[test]
fn a_constant_may_start_with_an_underscore() {
    const _ZERO: u32 = 0;
    let sign = |length: Length| {
        each_length!(match length {
            Length::Px(_ZERO) => "zero",
            Each(number) if number > 0 => "positive",
            _ => "other",
        })
    };
    assert_eq!([Length::Px(0), Length::Px(1), Length::Em(0)].map(sign), ["zero", "positive", "other"]);
}

#[test]
fn an_arm_that_cfg_attr_removes_takes_no_variant() {
    let number = each_length!(match Length::Px(1) {
        #[cfg_attr(all(), cfg(any()))]
        Length::Px(_) => 100,
        Each(number) if number > 0 => number,
        _ => 200,
    });
    assert_eq!(number, 1);
}

#[test]
fn alternatives_in_parentheses_are_tried_in_their_order() {
    let first = each_length!(match (Length::Em(2), Length::Px(1)) {
        ((Each(number @ 1..), _) | ((_, Each(number @ 1..)) | (Each(number), _))) => number,
    });
    assert_eq!(first, 2);
}

#[test]
fn fragments_keep_their_precedence_and_hygiene() {
    macro_rules! scaled {
        ($number:expr, $factor:expr) => {
            each_number!($number, inner => inner.len() * $factor)
        };
    }
    let inner = 2;
    assert_eq!(scaled!(Number::<u8, 2>::Owned([1, 2]), inner + 1), 6);
}

#[test]
fn an_exported_macro_works_in_another_crate() {
    use test_contracts::shapes::Shape;
    assert_eq!(test_contracts::shapes::each_shape!(Shape::Text("ab"), inner => inner.len()), 2);
    assert_eq!(test_each::length(&Shape::Bytes(&[1, 2, 3])), 3);
}
