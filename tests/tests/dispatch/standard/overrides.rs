//! A handler's own version of each method is the one that runs.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::error::Error;
use std::fmt::{self, Arguments};
use std::io::{self, BufRead, Cursor, IoSlice, IoSliceMut, Read, Seek, SeekFrom, Write};
use std::iter::{Product, Sum};
use std::ops::Range;

use dispatch_core::dispatch_enum;

thread_local!(static CALLS: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) });

/// Overrides every method that it can, records the call, and passes it on.
struct Spy<T>(T);

macro_rules! spy {
    ($(
        $name:ident $([$($generics:tt)*])? ($access:ident $(, $argument:ident: $ty:ty)*) -> $output:ty
        $(, $subject:ty: $bound:path)?;
    )*) => {$(
        spy!(@$access self $name [$($($generics)*)?] ($($argument: $ty),*) $output [$($subject: $bound)?]);
    )*};
    (@owned $this:ident $($rest:tt)*) => { spy!(@method [$this] $this $($rest)*); };
    (@shared $this:ident $($rest:tt)*) => { spy!(@method [&$this] $this $($rest)*); };
    (@lent $this:ident $($rest:tt)*) => { spy!(@method [&mut $this] $this $($rest)*); };
    (
        @method [$($receiver:tt)*] $this:ident $name:ident [$($generics:tt)*] ($($argument:ident: $ty:ty),*)
        $output:ty [$($bounds:tt)*]
    ) => {
        fn $name<$($generics)*>($($receiver)*, $($argument: $ty),*) -> $output where $($bounds)* {
            CALLS.with_borrow_mut(|calls| calls.push(stringify!($name)));
            $this.0.$name($($argument),*)
        }
    };
}

impl Iterator for Spy<Range<u8>> {
    type Item = u8;
    spy! {
        next(lent) -> Option<u8>;
        size_hint(shared) -> (usize, Option<usize>);
        nth(lent, n: usize) -> Option<u8>;
        count(owned) -> usize;
        last(owned) -> Option<u8>;
        fold[B, F: FnMut(B, u8) -> B](owned, init: B, f: F) -> B;
        reduce[F: FnMut(u8, u8) -> u8](owned, f: F) -> Option<u8>;
        for_each[F: FnMut(u8)](owned, f: F) -> ();
        collect[B: FromIterator<u8>](owned) -> B;
        partition[B: Default + Extend<u8>, F: FnMut(&u8) -> bool](owned, f: F) -> (B, B);
        sum[S: Sum<u8>](owned) -> S;
        product[P: Product<u8>](owned) -> P;
        all[F: FnMut(u8) -> bool](lent, f: F) -> bool;
        any[F: FnMut(u8) -> bool](lent, f: F) -> bool;
        find[F: FnMut(&u8) -> bool](lent, f: F) -> Option<u8>;
        find_map[B, F: FnMut(u8) -> Option<B>](lent, f: F) -> Option<B>;
        position[F: FnMut(u8) -> bool](lent, f: F) -> Option<usize>;
        max(owned) -> Option<u8>;
        min(owned) -> Option<u8>;
        max_by[F: FnMut(&u8, &u8) -> Ordering](owned, f: F) -> Option<u8>;
        min_by[F: FnMut(&u8, &u8) -> Ordering](owned, f: F) -> Option<u8>;
        max_by_key[B: Ord, F: FnMut(&u8) -> B](owned, f: F) -> Option<u8>;
        min_by_key[B: Ord, F: FnMut(&u8) -> B](owned, f: F) -> Option<u8>;
        cmp[I: IntoIterator<Item = u8>](owned, other: I) -> Ordering;
        partial_cmp[I: IntoIterator](owned, other: I) -> Option<Ordering>, u8: PartialOrd<I::Item>;
        eq[I: IntoIterator](owned, other: I) -> bool, u8: PartialEq<I::Item>;
        ne[I: IntoIterator](owned, other: I) -> bool, u8: PartialEq<I::Item>;
        lt[I: IntoIterator](owned, other: I) -> bool, u8: PartialOrd<I::Item>;
        le[I: IntoIterator](owned, other: I) -> bool, u8: PartialOrd<I::Item>;
        gt[I: IntoIterator](owned, other: I) -> bool, u8: PartialOrd<I::Item>;
        ge[I: IntoIterator](owned, other: I) -> bool, u8: PartialOrd<I::Item>;
        is_sorted(owned) -> bool;
        is_sorted_by[F: FnMut(&u8, &u8) -> bool](owned, f: F) -> bool;
        is_sorted_by_key[F: FnMut(u8) -> K, K: PartialOrd](owned, f: F) -> bool;
    }
}

impl DoubleEndedIterator for Spy<Range<u8>> {
    spy! {
        next_back(lent) -> Option<u8>;
        nth_back(lent, n: usize) -> Option<u8>;
        rfold[B, F: FnMut(B, u8) -> B](owned, init: B, f: F) -> B;
        rfind[F: FnMut(&u8) -> bool](lent, f: F) -> Option<u8>;
    }
}

impl ExactSizeIterator for Spy<Range<u8>> {
    spy!(len(shared) -> usize;);
}

type File = Cursor<Vec<u8>>;

impl Read for Spy<File> {
    spy! {
        read(lent, buffer: &mut [u8]) -> io::Result<usize>;
        read_vectored(lent, buffers: &mut [IoSliceMut<'_>]) -> io::Result<usize>;
        read_to_end(lent, buffer: &mut Vec<u8>) -> io::Result<usize>;
        read_to_string(lent, buffer: &mut String) -> io::Result<usize>;
        read_exact(lent, buffer: &mut [u8]) -> io::Result<()>;
    }
}

impl Write for Spy<File> {
    spy! {
        write(lent, buffer: &[u8]) -> io::Result<usize>;
        flush(lent) -> io::Result<()>;
        write_vectored(lent, buffers: &[IoSlice<'_>]) -> io::Result<usize>;
        write_all(lent, buffer: &[u8]) -> io::Result<()>;
        write_fmt(lent, arguments: Arguments<'_>) -> io::Result<()>;
    }
}

impl BufRead for Spy<File> {
    spy! {
        fill_buf(lent) -> io::Result<&[u8]>;
        consume(lent, amount: usize) -> ();
        read_until(lent, byte: u8, buffer: &mut Vec<u8>) -> io::Result<usize>;
        skip_until(lent, byte: u8) -> io::Result<usize>;
        read_line(lent, buffer: &mut String) -> io::Result<usize>;
    }
}

impl Seek for Spy<File> {
    spy! {
        seek(lent, position: SeekFrom) -> io::Result<u64>;
        rewind(lent) -> io::Result<()>;
        stream_position(lent) -> io::Result<u64>;
        seek_relative(lent, offset: i64) -> io::Result<()>;
    }
}

impl fmt::Write for Spy<String> {
    spy! {
        write_str(lent, text: &str) -> fmt::Result;
        write_char(lent, letter: char) -> fmt::Result;
        write_fmt(lent, arguments: Arguments<'_>) -> fmt::Result;
    }
}

/// Each call on `$wrapper` must reach that method of the spy alone, and give what it gives on `$plain`.
macro_rules! reaches {
    ($wrapper:expr, $plain:expr, $($name:ident $(::<$($types:ty),*>)? ($($argument:expr),*)),* $(,)?) => {$(
        let expected = format!("{:?}", $plain.$name $(::<$($types),*>)? ($($argument),*));
        assert_eq!(format!("{:?}", $wrapper.$name $(::<$($types),*>)? ($($argument),*)), expected);
        assert_eq!(CALLS.take(), [stringify!($name)]);
    )*};
}

fn iterator_methods<I: DoubleEndedIterator<Item = u8> + ExactSizeIterator>(
    wrap: impl Fn(Spy<Range<u8>>) -> I,
) {
    reaches! {
        wrap(Spy(1..5)), (1..5u8),
        next(), size_hint(), nth(2), count(), last(), len(), next_back(), nth_back(1),
        fold(7, |a, b| a * 2 + b), rfold(7, |a, b| a * 2 + b), reduce(|a, b| a * 2 + b), for_each(drop),
        collect::<Vec<u8>>(), partition::<Vec<u8>, _>(|n| *n > 1), sum::<u8>(), product::<u8>(),
        all(|n| n < 3), any(|n| n < 3), find(|n| *n > 1), rfind(|n| *n < 3), position(|n| n == 3),
        find_map(|n| n.checked_sub(3)), max(), min(), max_by(|a, b| b.cmp(a)), min_by(|a, b| b.cmp(a)),
        max_by_key(|n| n % 3), min_by_key(|n| n % 3), cmp(1..4), partial_cmp(1..6), eq(1..5), ne(1..5),
        lt(1..5), le(1..5), gt(1..5), ge(1..5), is_sorted(), is_sorted_by(|a, b| a > b),
        is_sorted_by_key(|n| n % 3),
    }
}

fn io_methods<F: BufRead + Write + Seek>(wrap: impl Fn(Spy<File>) -> F) {
    let file = || Cursor::new(b"one\ntwo".to_vec());
    reaches! {
        wrap(Spy(file())), file(),
        read(&mut [0; 2]), read_vectored(&mut [IoSliceMut::new(&mut [0; 3])]), read_to_end(&mut Vec::new()),
        read_to_string(&mut String::new()), read_exact(&mut [0; 9]),
        write(b"ab"), flush(), write_vectored(&[IoSlice::new(b"a"), IoSlice::new(b"bc")]), write_all(b"a"),
        write_fmt(format_args!("{}", 1)),
        fill_buf(), consume(1), read_until(b'w', &mut Vec::new()), skip_until(b'n'), read_line(&mut String::new()),
        seek(SeekFrom::End(-1)), rewind(), stream_position(), seek_relative(-1),
    }
}

#[test]
fn every_iterator_method_reaches_the_handler() {
    #[dispatch_enum(std::iter::Iterator, std::iter::DoubleEndedIterator, std::iter::ExactSizeIterator)]
    enum Numbers<I> {
        Known(Spy<Range<u8>>),
        #[dispatch(deref)]
        Boxed(Box<Spy<Range<u8>>>),
        Generic(I),
    }
    iterator_methods(Numbers::<Range<u8>>::Known);
    iterator_methods(|spy| Numbers::<Range<u8>>::Boxed(Box::new(spy)));
    iterator_methods(Numbers::Generic);
}

#[test]
fn every_iterator_method_reaches_what_a_handler_returned() {
    #[dispatch_enum(enum AnySource { Byte(u8), Word(u16) })]
    trait Source {
        fn pass(&self, spy: Spy<Range<u8>>) -> impl DoubleEndedIterator<Item = u8> + ExactSizeIterator {
            spy
        }
    }
    impl Source for u8 {}
    impl Source for u16 {}
    iterator_methods(|spy| AnySource::Byte(0).pass(spy));
    iterator_methods(|spy| AnySource::Word(0).pass(spy));
}

#[test]
fn every_io_method_reaches_the_handler() {
    trait Device: BufRead + Write + Seek {}
    impl Device for Spy<File> {}
    #[dispatch_enum(std::io::Read, std::io::Write, std::io::BufRead, std::io::Seek)]
    enum AnyFile<F> {
        Known(Spy<File>),
        #[dispatch(deref)]
        Open(Box<dyn Device>),
        Generic(F),
    }
    io_methods(AnyFile::<File>::Known);
    io_methods(|spy| AnyFile::<File>::Open(Box::new(spy)));
    io_methods(AnyFile::Generic);
}

#[test]
fn every_method_that_writes_text_reaches_the_handler() {
    use std::fmt::Write;
    #[dispatch_enum(std::fmt::Write)]
    enum Text {
        Spied(Spy<String>),
    }
    reaches! {
        Text::Spied(Spy(String::new())), String::new(),
        write_str("a"), write_char('b'), write_fmt(format_args!("{}", 1)),
    }
}

#[test]
fn a_trait_object_in_one_variant_leaves_the_others_their_overrides() {
    #[dispatch_enum(std::iter::Iterator, std::iter::DoubleEndedIterator, std::iter::ExactSizeIterator)]
    enum Numbers {
        Known(Spy<Range<u8>>),
        #[dispatch(deref)]
        Open(Box<dyn Both>),
    }
    trait Both: DoubleEndedIterator<Item = u8> + ExactSizeIterator {}
    impl Both for Range<u8> {}
    iterator_methods(Numbers::Known);
    assert_eq!(Numbers::Open(Box::new(1..5)).max(), Some(4));
}

#[test]
fn every_io_method_reaches_what_a_handler_returned() {
    #[dispatch_enum(enum AnySource { Byte(u8), Word(u16) })]
    trait Source {
        fn pass(&self, spy: Spy<File>) -> impl BufRead + Write + Seek {
            spy
        }
    }
    impl Source for u8 {}
    impl Source for u16 {}
    io_methods(|spy| AnySource::Byte(0).pass(spy));
    io_methods(|spy| AnySource::Word(0).pass(spy));
}

#[test]
fn the_deprecated_methods_of_an_error_reach_the_handler_without_a_warning() {
    #[derive(Debug)]
    struct Old;
    impl fmt::Display for Old {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("old")
        }
    }
    impl Error for Old {
        fn description(&self) -> &str {
            "described"
        }
        fn cause(&self) -> Option<&dyn Error> {
            Some(&fmt::Error)
        }
    }
    #[forbid(deprecated)]
    fn wrap(old: Old) -> impl Error {
        #[dispatch_enum(std::error::Error, std::fmt::Display, std::fmt::Debug)]
        enum AnyError {
            Old,
        }
        AnyError::Old(old)
    }
    let error = wrap(Old);
    #[allow(deprecated)]
    let (description, cause) = (error.description(), error.cause());
    assert_eq!((description, cause.is_some(), error.source().is_some()), ("described", true, false));
}
