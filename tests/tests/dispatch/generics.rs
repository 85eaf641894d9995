use std::fmt::Debug;
use std::str::FromStr;

use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Codec<T>
where
    T: Copy + Into<u64>,
{
    fn encode(&self, value: T) -> u64;
}

struct Shift(u32);
struct Add<T>(T);

impl<T: Copy + Into<u64>> Codec<T> for Shift {
    fn encode(&self, value: T) -> u64 {
        value.into() << self.0
    }
}

impl<T: Copy + Into<u64>, U: Copy + Into<u64>> Codec<T> for Add<U> {
    fn encode(&self, value: T) -> u64 {
        value.into() + self.0.into()
    }
}

#[test]
fn one_trait_can_be_listed_with_several_arguments() {
    #[dispatch_enum(Codec<u8>, Codec<u32>)]
    enum AnyCodec {
        Shift,
        Add(Add<u8>),
    }
    assert_eq!(AnyCodec::Shift(Shift(1)).encode(3_u8), 6);
    assert_eq!(AnyCodec::Add(Add(1)).encode(3_u32), 4);
}

#[test]
fn a_trait_without_arguments_is_implemented_for_all() {
    #[dispatch_enum(Codec)]
    enum AnyCodec {
        Shift,
    }
    let codec = AnyCodec::Shift(Shift(2));
    assert_eq!((codec.encode(1_u16), codec.encode(true)), (4, 4));
}

#[test]
fn an_enum_of_references_takes_the_traits_where_clause() {
    #[dispatch_enum(Codec<T>)]
    enum Borrowed<'a, T, const N: usize = 0> {
        #[dispatch(deref)]
        Shift(&'a Shift),
        #[dispatch(deref)]
        Add(&'a Add<T>),
    }
    assert_eq!(Borrowed::<u8>::Shift(&Shift(3)).encode(1), 8);
    assert_eq!(Borrowed::<u8>::from(&Add(5_u8)).encode(1), 6);
}

#[dispatch_enum]
trait Tools {
    fn size<T>(&self) -> usize {
        size_of::<T>()
    }
    fn repeat<const N: usize>(&self, item: impl Copy + Into<u8>) -> [u8; N] {
        [item.into(); N]
    }
    fn longer<'a>(&self, one: &'a str, other: &'a str) -> &'a str {
        if one.len() < other.len() { other } else { one }
    }
    fn each<F>(&self, visit: F) -> usize
    where
        F: for<'x> Fn(&'x str, u8) -> &'x str,
    {
        visit("abc", 1).len()
    }
}

impl Tools for u8 {}
impl Tools for &str {}

#[test]
fn method_generics_may_share_names_with_the_enums() {
    #[dispatch_enum(Tools)]
    enum AnyTool<'a, T, const N: usize> {
        Text(&'a str),
        Other(T),
    }
    for tool in [AnyTool::<u8, 1>::Text(""), AnyTool::Other(0)] {
        assert_eq!(tool.size::<u32>(), 4);
        assert_eq!(tool.repeat::<2>(7_u8), [7, 7]);
        assert_eq!(tool.longer("a", "bc"), "bc");
        assert_eq!(tool.each(|text, skip| &text[usize::from(skip)..]), 2);
    }
}

#[test]
fn a_parameters_associated_type_survives_a_concrete_argument() {
    #[dispatch_enum]
    trait Parse<'input, T: Debug + FromStr, const RADIX: u32 = 10> {
        fn parse(&self, input: &'input str) -> Result<(T, u32), T::Err> {
            Ok((T::from_str(input)?, RADIX))
        }
    }
    impl<T: Debug + FromStr> Parse<'_, T> for Shift {}
    #[dispatch_enum(Parse<'_, u8>)]
    enum AnyParser {
        Shift,
    }
    assert_eq!(AnyParser::Shift(Shift(0)).parse("7"), Ok((7, 10)));
}

#[test]
fn a_generic_enum_may_hold_itself() {
    #[dispatch_enum]
    trait Depth {
        fn depth(&self) -> u8;
    }
    struct Nested<T>(Box<T>);
    impl Depth for () {
        fn depth(&self) -> u8 {
            0
        }
    }
    impl<T: Depth> Depth for Nested<T> {
        fn depth(&self) -> u8 {
            self.0.depth() + 1
        }
    }
    #[dispatch_enum(Depth)]
    enum Tree<T> {
        Leaf(T),
        Nested(Nested<Self>),
        #[dispatch(deref)]
        Boxed(Box<Tree<T>>),
    }
    assert_eq!(Tree::Boxed(Box::new(Nested(Box::new(Tree::Leaf(()))).into())).depth(), 1);
}

#[test]
fn an_open_parameter_takes_no_name_of_the_enums() {
    #[dispatch_enum(Codec<_>)]
    enum Pair<T> {
        Own(T),
    }
    struct T;
    impl<U: Copy + Into<u64>> Codec<U> for T {
        fn encode(&self, _: U) -> u64 {
            9
        }
    }
    #[dispatch_enum(Codec)]
    enum Named {
        T,
    }
    assert_eq!((Pair::Own(Shift(1)).encode(2_u8), Named::T(T).encode(0_u8)), (4, 9));
}

#[test]
fn an_argument_keeps_its_lifetimes() {
    #[dispatch_enum]
    trait Stage<T> {
        fn run(&self, value: T) -> T {
            value
        }
        fn each(&self, visit: &dyn for<'a> Fn(&'a str) -> usize) -> usize {
            visit("ab")
        }
    }
    type Boxed = Box<dyn Debug>;
    impl Stage<&str> for Boxed {}
    #[dispatch_enum(Stage<&str>, std::convert::AsRef<dyn Debug>)]
    enum AnyStage<'a> {
        #[dispatch(deref)]
        Lent(&'a Boxed),
    }
    let boxed: Box<dyn Debug> = Box::new(7);
    let stage = AnyStage::Lent(&boxed);
    assert_eq!(
        (stage.run("a"), stage.each(&str::len), format!("{:?}", stage.as_ref())),
        ("a", 2, "7".to_owned())
    );
}

mod sealed {
    use std::fmt::Debug;

    mod private {
        pub trait Sealed {}
        impl<T> Sealed for T {}
    }

    pub struct Stream<T>(pub T);

    impl<T> Debug for Stream<T> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("stream")
        }
    }

    #[dispatch_core::dispatch_enum]
    pub trait Get<K>: Debug + private::Sealed {
        type Value;
    }

    #[dispatch_core::dispatch_enum]
    pub trait Put<K>
    where
        Self: Get<K>,
    {
        fn put(&self, key: K) -> Self::Value;
    }

    impl<K, T> Get<K> for Stream<T> {
        type Value = K;
    }
    impl<K, T> Put<K> for Stream<T> {
        fn put(&self, key: K) -> K {
            key
        }
    }
}

#[test]
fn supertraits_need_not_be_in_scope_and_a_handler_may_share_the_enums_name() {
    #[dispatch_enum(sealed::Get, sealed::Put)]
    #[derive(Debug)]
    enum Stream<A, B> {
        Known(sealed::Stream<A>),
        Other(B),
    }
    let streams = [Stream::Known(sealed::Stream(())), Stream::Other(sealed::Stream(1))];
    assert_eq!(streams.map(|stream| sealed::Put::put(&stream, 'k')), ['k', 'k']);
}
