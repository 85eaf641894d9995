use std::error::Error;
use std::io::{self, BufRead, Cursor, Read, Seek, SeekFrom, Write};

use dispatch_core::dispatch_enum;

#[path = "standard/defaults.rs"]
mod defaults;
#[path = "standard/overrides.rs"]
mod overrides;

#[test]
fn errors_display_and_have_a_source() {
    #[derive(Debug)]
    struct Caused(std::fmt::Error);
    impl std::fmt::Display for Caused {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.pad("caused")
        }
    }
    impl Error for Caused {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(&self.0)
        }
    }
    #[dispatch_enum(std::error::Error, core::fmt::Display, ::std::fmt::Debug)]
    enum AnyError {
        Caused,
        #[dispatch(deref)]
        Other(Box<dyn Error>),
    }
    let caused = AnyError::from(Caused(std::fmt::Error));
    assert_eq!(format!("{caused:>7} {caused:?}"), " caused Caused(Error)");
    assert!(caused.source().is_some());
    assert_eq!(AnyError::Other("text".into()).to_string(), "text");
}

#[test]
fn iterators_keep_their_length_and_both_ends() {
    #[dispatch_enum(std::iter::Iterator, std::iter::DoubleEndedIterator, std::iter::ExactSizeIterator)]
    enum Numbers<I> {
        Range(std::ops::Range<u8>),
        Other(I),
    }
    for mut numbers in [Numbers::Range(1..6), Numbers::Other([1, 2, 3, 4, 5].into_iter())] {
        assert_eq!((numbers.len(), numbers.nth(1), numbers.next_back()), (5, Some(2), Some(5)));
        assert_eq!(numbers.sum::<u8>(), 7);
    }
}

#[test]
fn a_boxed_iterator_keeps_the_defaults_that_need_its_size() {
    #[dispatch_enum(std::iter::Iterator)]
    enum Numbers {
        #[dispatch(deref)]
        Open(Box<dyn Iterator<Item = u8>>),
    }
    assert_eq!(Numbers::Open(Box::new(1..4)).count(), 3);
}

#[test]
fn text_is_lent_and_written() {
    #[dispatch_enum(std::convert::AsRef<str>, std::convert::AsRef<[u8]>)]
    #[dispatch_enum(std::fmt::Write)]
    enum Text {
        Owned(String),
    }
    let mut text = Text::Owned(String::new());
    std::fmt::Write::write_fmt(&mut text, format_args!("{}", 12)).unwrap();
    assert_eq!((AsRef::<str>::as_ref(&text), AsRef::<[u8]>::as_ref(&text)), ("12", &b"12"[..]));
}

#[test]
fn streams_read_write_and_seek() -> io::Result<()> {
    #[dispatch_enum(std::io::Read, std::io::Write, std::io::BufRead, std::io::Seek)]
    enum Stream {
        Memory(Cursor<Vec<u8>>),
        Empty(io::Empty),
    }
    for (mut stream, expected) in
        [(Stream::Memory(Cursor::default()), ("ne\n", "two")), (Stream::Empty(io::empty()), ("", ""))]
    {
        write!(stream, "one\ntwo")?;
        stream.seek(SeekFrom::Start(1))?;
        let (mut line, mut rest) = (String::new(), String::new());
        stream.read_line(&mut line)?;
        stream.read_to_string(&mut rest)?;
        assert_eq!((line.as_str(), rest.as_str()), expected);
    }
    Ok(())
}

#[test]
fn items_need_no_order_and_parameters_may_share_a_name_with_a_methods() {
    #[dispatch_enum(std::iter::Iterator, std::iter::DoubleEndedIterator)]
    enum Floats {
        Few(std::array::IntoIter<f32, 2>),
    }
    assert_eq!(Floats::Few([1.0, 2.0].into_iter()).max_by(f32::total_cmp), Some(2.0));

    struct Opaque;
    #[dispatch_enum(std::iter::Iterator)]
    enum Opaques {
        One(std::iter::Once<Opaque>),
    }
    assert_eq!(Opaques::One(std::iter::once(Opaque)).count(), 1);

    #[dispatch_enum(std::iter::Iterator)]
    enum Lettered<'any, B, F, I, K, P, S> {
        Slice(std::iter::Copied<std::slice::Iter<'any, u8>>),
        B(B),
        F(F),
        I(I),
        K(K),
        P(P),
        S(S),
    }
    type Range = std::ops::Range<u8>;
    type Any = Lettered<'static, Range, Range, Range, Range, Range, Range>;
    let all = [Any::B, Any::F, Any::I, Any::K, Any::P, Any::S].map(|variant| variant(1..4));
    assert!(all.into_iter().chain([Any::Slice([1, 2, 3].iter().copied())]).all(|any| any.eq(1..4)));
}

#[test]
#[deny(unused_qualifications)]
fn the_full_path_is_no_needless_qualification() {
    #[dispatch_enum(std::iter::Iterator)]
    enum Numbers {
        Range(std::ops::Range<u8>),
    }
    assert_eq!(Numbers::Range(1..4).sum::<u8>(), 6);
}
