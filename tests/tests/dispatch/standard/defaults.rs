//! Where a provided method cannot simply be called on the handler.

use std::io::{self, Write};
use std::iter::Chain;
use std::ops::Range;

use dispatch_core::dispatch_enum;

#[test]
fn a_handler_without_a_size_is_searched_through_its_pointer() {
    type Open = dyn DoubleEndedIterator<Item = u8>;
    #[dispatch_enum(std::iter::Iterator, std::iter::DoubleEndedIterator)]
    enum Numbers<'a, T: ?Sized> {
        #[dispatch(deref)]
        Aliased(&'a mut Open),
        #[dispatch(deref, no_from)]
        Generic(&'a mut T),
    }
    let open: &mut Open = &mut (1..9);
    assert_eq!(Numbers::Generic(open).find(|n| n % 3 == 0), Some(3));
    assert_eq!(Numbers::<Open>::Aliased(open).rfind(|n| n % 3 == 0), Some(6));
    assert_eq!(Numbers::<Open>::Aliased(open).collect::<Vec<u8>>(), [4, 5]);
}

#[test]
fn a_handler_may_hold_the_wrapper() {
    #[dispatch_enum(std::iter::Iterator)]
    enum Tree {
        Leaf(Range<u8>),
        #[dispatch(deref)]
        Pair(Box<Chain<Tree, Tree>>),
    }
    let tree = || Tree::Pair(Box::new(Tree::Leaf(0..2).chain(Tree::Leaf(5..7))));
    assert_eq!((tree().find(|n| *n > 1), tree().max(), tree().sum::<u8>()), (Some(5), Some(6), 12));
}

#[test]
fn provided_methods_go_through_a_replaced_one() {
    #[dispatch_enum(std::iter::Iterator, with(next = doubled))]
    enum Doubled {
        Of(Range<u8>),
    }
    fn doubled(Doubled::Of(range): &mut Doubled) -> Option<u8> {
        range.next().map(|n| n * 2)
    }
    assert_eq!(Doubled::Of(1..4).collect::<Vec<u8>>(), [2, 4, 6]);
    assert_eq!((Doubled::Of(1..4).nth(1), Doubled::Of(1..4).size_hint()), (Some(4), (3, Some(3))));

    #[dispatch_enum(std::io::Write, with(write = shouted))]
    enum Loud {
        Memory(Vec<u8>),
    }
    fn shouted(Loud::Memory(bytes): &mut Loud, buffer: &[u8]) -> io::Result<usize> {
        bytes.write(&buffer.to_ascii_uppercase())
    }
    let mut loud = Loud::Memory(Vec::new());
    loud.write_all(b"hey").unwrap();
    assert_eq!(Vec::try_from(loud).ok(), Some(b"HEY".to_vec()));
}

#[test]
fn with_names_the_users_own_method_before_a_provided_one() {
    #[dispatch_enum(std::iter::Iterator, with(find = by_length), enum Numbers { Of(Range<u8>) })]
    trait Search {
        fn find(&self, _other: &Self) -> bool {
            false
        }
    }
    impl Search for Range<u8> {}
    fn by_length(one: &Numbers, other: &Numbers) -> bool {
        one.size_hint() == other.size_hint()
    }
    assert!(Search::find(&Numbers::Of(0..2), &Numbers::Of(5..7)));
    assert_eq!(Iterator::find(&mut Numbers::Of(0..4), |n| *n > 1), Some(2));
}

#[test]
#[allow(deprecated)]
fn a_replaced_provided_method_serves_those_that_are_built_on_it() {
    #[dispatch_enum(std::iter::Iterator, with(fold = backwards))]
    enum Reversed {
        Of(Range<u64>),
    }
    fn backwards<B>(Reversed::Of(range): Reversed, init: B, step: impl FnMut(B, u64) -> B) -> B {
        range.rfold(init, step)
    }
    let mut seen = Vec::new();
    Reversed::Of(0..3).for_each(|n| seen.push(n));
    assert_eq!(seen, [2, 1, 0]);
    // The others still reach the handler, or this would never end.
    assert_eq!(Reversed::Of(0..u64::MAX).nth(usize::MAX - 1), Some(usize::MAX as u64 - 1));

    #[dispatch_enum(std::io::Write, with(write_all = shouted))]
    enum Loud {
        Memory(Vec<u8>),
    }
    fn shouted(Loud::Memory(bytes): &mut Loud, buffer: &[u8]) -> io::Result<()> {
        bytes.write_all(&buffer.to_ascii_uppercase())
    }
    let mut loud = Loud::Memory(Vec::new());
    write!(loud, "hey").unwrap();
    assert_eq!(Vec::try_from(loud).ok(), Some(b"HEY".to_vec()));

    #[dispatch_enum(std::error::Error, std::fmt::Display, with(source = inner))]
    #[derive(Debug)]
    enum Outer {
        Format(std::fmt::Error),
    }
    fn inner(Outer::Format(error): &Outer) -> Option<&(dyn std::error::Error + 'static)> {
        Some(error)
    }
    assert!(std::error::Error::cause(&Outer::Format(std::fmt::Error)).is_some());
}

#[test]
fn a_given_item_type_keeps_the_handlers_shortcuts() {
    #[dispatch_enum(std::iter::Iterator, std::iter::DoubleEndedIterator, with(Item = u128))]
    enum Wide {
        Short(Range<u8>),
        Long(Range<u64>),
    }
    let all = || Wide::Long(0..u64::MAX);
    assert_eq!(
        (all().last(), all().nth(usize::MAX - 1)),
        (Some(u64::MAX as u128 - 1), Some(usize::MAX as u128 - 1))
    );
    assert_eq!(
        (Wide::Short(254..255).chain(Wide::Short(9..10)).sum::<u128>(), Wide::Short(0..3).max()),
        (263, Some(2))
    );
}
