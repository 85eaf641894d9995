use std::fmt::{Debug, Display};
use std::io;

use dispatch_core::dispatch_enum;

type Fallible<T> = Result<T, String>;

#[dispatch_enum(#[derive(Debug, PartialEq)] enum AnyNumber { Narrow(u8), Middle(u16), Wide { value: u32 } })]
trait Number: Sized {
    fn next(&self) -> Self;
    fn checked(&self, ok: bool) -> Option<Self> {
        ok.then(|| self.next())
    }
    fn either(&self, ok: bool) -> Result<Self, Self> {
        if ok { Ok(self.next()) } else { Err(self.next().next()) }
    }
    fn aliased(&self) -> (io::Result<Self>, Fallible<Self>, u8) {
        (Ok(self.next()), Err("no".to_owned()), 7)
    }
    fn boxed(&self) -> Box<Self> {
        Box::new(self.next())
    }
    #[allow(clippy::type_complexity)]
    fn nested(&self) -> Result<Vec<(Option<Box<Self>>, [Self; 1])>, String> {
        Ok(vec![(Some(self.boxed()), [self.next()])])
    }
    fn successors(&self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self.next()), |last| Some(last.next()))
    }
}

macro_rules! numbers {
    ($($ty:ty),*) => {$(
        impl Number for $ty {
            fn next(&self) -> Self {
                self + 1
            }
        }
    )*};
}
numbers!(u8, u16, u32);

#[test]
fn self_is_wrapped_again_in_the_same_variant() {
    let wide = |value: u32| AnyNumber::Wide { value };
    assert_eq!(AnyNumber::Narrow(1).next(), AnyNumber::Narrow(2));
    assert_eq!((wide(1).checked(true), wide(1).checked(false)), (Some(wide(2)), None));
    assert_eq!((wide(1).either(true), wide(1).either(false)), (Ok(wide(2)), Err(wide(3))));
    assert_eq!(AnyNumber::Middle(1).boxed(), Box::new(AnyNumber::Middle(2)));
    assert_eq!(wide(1).nested(), Ok(vec![(Some(Box::new(wide(2))), [wide(2)])]));
    assert_eq!(wide(1).successors().take(2).collect::<Vec<_>>(), [wide(2), wide(3)]);
    let (first, second, third) = wide(1).aliased();
    assert_eq!((first.ok(), second, third), (Some(wide(2)), Err("no".to_owned()), 7));
}

#[dispatch_enum(enum AnySource { Span, List, Letters })]
trait Source {
    fn items(&self) -> impl DoubleEndedIterator<Item = u8> + ExactSizeIterator + Clone + Send;
    fn title(&self) -> impl Display + Debug;
    fn first(&self, count: usize) -> Option<impl Iterator<Item = impl Display>> {
        (count > 0).then(|| self.items().take(count))
    }
}

struct Span(u8);
struct List(Vec<u8>);
struct Letters;

impl Source for Span {
    fn items(&self) -> impl DoubleEndedIterator<Item = u8> + ExactSizeIterator + Clone + Send {
        0..self.0
    }
    fn title(&self) -> impl Display + Debug {
        self.0
    }
}

impl Source for List {
    fn items(&self) -> impl DoubleEndedIterator<Item = u8> + ExactSizeIterator + Clone + Send {
        self.0.iter().copied()
    }
    fn title(&self) -> impl Display + Debug {
        "list"
    }
}

impl Source for Letters {
    fn items(&self) -> impl DoubleEndedIterator<Item = u8> + ExactSizeIterator + Clone + Send {
        "ab".bytes()
    }
    fn title(&self) -> impl Display + Debug {
        'x'
    }
}

#[test]
fn each_handler_returns_its_own_iterator() {
    let sources: [AnySource; 3] = [Span(3).into(), List(vec![7, 8]).into(), Letters.into()];
    let reversed = sources.each_ref().map(|source| source.items().rev().collect::<Vec<u8>>());
    assert_eq!(reversed, [vec![2, 1, 0], vec![8, 7], vec![b'b', b'a']]);
    assert_eq!(sources.each_ref().map(|source| source.items().len()), [3, 2, 2]);
    assert!(sources[0].first(0).is_none());
    assert_eq!(sources[1].first(1).unwrap().map(|item| item.to_string()).collect::<Vec<_>>(), ["7"]);
}

#[test]
fn each_handler_returns_its_own_text() {
    let sources: [AnySource; 3] = [Span(3).into(), List(vec![]).into(), Letters.into()];
    let shown = sources.each_ref().map(|source| format!("{0:>4} {0:?}", source.title()));
    assert_eq!(shown, ["   3 3", "list \"list\"", "   x 'x'"]);
}

#[rustversion::since(1.87)]
#[test]
fn precise_capturing_lets_a_value_outlive_its_handler() {
    #[dispatch_enum(Source, enum AnyLabel { Span, Letters })]
    trait Label: Source {
        fn label<T: Display>(&self, prefix: T) -> impl Display + use<Self, T> {
            format!("{prefix}{}", self.title())
        }
    }
    impl Label for Span {}
    impl Label for Letters {}
    let label = AnyLabel::from(Letters).label(1);
    assert_eq!(label.to_string(), "1x");
}
