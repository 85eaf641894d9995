use std::collections::BTreeSet;

use async_trait::async_trait;
use dispatch_core::{EnumMapping, dispatch_enum};

#[dispatch_enum]
trait Connect: Sized {
    type Error;
    const MAX_SIZE: usize;
    const TYPE: &str;
    const IDLE: Self;

    async fn connect(address: &str) -> Result<Self, Self::Error>;
    fn ports() -> impl Iterator<Item = u16> {
        0..Self::MAX_SIZE as u16
    }
    fn name() -> &'static str {
        "connect"
    }
}

#[dispatch_enum]
#[async_trait]
trait Probe: Sized {
    const NAME: &'static str = "trait";
    fn address(&self) -> &str;
    async fn discover() -> Option<Self> {
        None
    }
}

#[derive(Debug, PartialEq)]
struct Link<const SIZE: usize>(String);

impl<const SIZE: usize> Connect for Link<SIZE> {
    type Error = usize;
    const MAX_SIZE: usize = SIZE;
    const TYPE: &str = "link";
    const IDLE: Self = Self(String::new());

    async fn connect(address: &str) -> Result<Self, usize> {
        if address.len() > SIZE { Err(SIZE) } else { Ok(Self(address.to_owned())) }
    }
}

#[async_trait]
impl<const SIZE: usize> Probe for Link<SIZE> {
    const NAME: &'static str = "probe";
    fn address(&self) -> &str {
        &self.0
    }
    async fn discover() -> Option<Self> {
        Some(Self(SIZE.to_string()))
    }
}

#[dispatch_enum(Connect, Probe, kind(Channel, derive(Default, serde::Serialize)))]
#[derive(Debug, PartialEq)]
#[mapping(label: str, rename_all = "lowercase", ignore_case)]
#[mapping(level: log::Level)]
enum AnyLink {
    #[mapping(level = Error | Warn)]
    Short(Link<2>),
    #[cfg(any())]
    #[mapping(level = Error)]
    Missing(NoSuchType),
    #[default]
    #[cfg_attr(all(), mapping(level = _, label = "long" | _))]
    Long(Link<9>),
}

#[tokio::test]
async fn a_kind_builds_only_its_handler() {
    let link: AnyLink = Channel::from_label("SHORT").connect("ab").await.unwrap();
    assert_eq!((link.kind(), Channel::from(&link), link.address()), (Channel::Short, Channel::Short, "ab"));
    assert_eq!(Channel::Short.connect("abc").await, Err(2));
    assert_eq!(Channel::from(log::Level::Debug).connect("abc").await.unwrap().kind(), Channel::Long);
    assert_eq!(tokio::spawn(Channel::Long.discover()).await.unwrap().unwrap().address(), "9");
}

#[test]
fn constants_are_const_functions() {
    const SIZES: [usize; 2] = [Channel::Short.max_size(), Channel::Long.max_size()];
    assert_eq!(SIZES, [2, 9]);
    assert_eq!((Channel::Long.r#type(), Channel::Long.idle()), ("link", AnyLink::Long(Link::IDLE)));
    assert_eq!(Channel::Short.ports().collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn a_shared_name_gets_each_traits_name_in_front() {
    assert_eq!((Channel::Short.connect_name(), Channel::Short.probe_name()), ("connect", "probe"));
    assert_eq!(AnyLink::NAME, "trait");
}

#[test]
fn a_kind_is_an_ordinary_mapped_enum() {
    assert_eq!(BTreeSet::from(Channel::ALL).into_iter().collect::<Vec<_>>(), [Channel::Short, Channel::Long]);
    assert_eq!(serde_json::to_string(&Channel::default()).unwrap(), "\"Long\"");
    assert_eq!(Channel::TABLES.iter().map(|table| table.name()).collect::<Vec<_>>(), ["label", "level"]);
}

#[test]
fn a_traits_own_kind_method_wins() {
    #[dispatch_enum(kind(Width), enum AnyNumber { Byte(u8) })]
    trait Number {
        fn kind(&self) -> &'static str {
            "trait"
        }
    }
    impl Number for u8 {}
    assert_eq!((AnyNumber::Byte(0).kind(), Width::from(&AnyNumber::Byte(0))), ("trait", Width::Byte));
}

#[test]
fn the_kind_of_a_generic_wrapper_takes_its_parameters_by_method() {
    #[dispatch_enum]
    trait Make<'a> {
        const SIZE: usize;
        fn make<T: Into<&'a str>>(text: T) -> Self;
    }
    impl<'a> Make<'a> for &'a str {
        const SIZE: usize = 1;
        fn make<T: Into<&'a str>>(text: T) -> Self {
            text.into()
        }
    }
    impl<'a> Make<'a> for String {
        const SIZE: usize = 2;
        fn make<T: Into<&'a str>>(text: T) -> Self {
            text.into().to_uppercase()
        }
    }
    #[dispatch_enum(Make<'a>, kind(Storage))]
    #[derive(Debug, PartialEq)]
    enum Text<'a, T = String> {
        Lent(&'a str),
        Owned(T),
    }
    let texts: [Text<'_>; 2] = Storage::ALL.map(|storage| storage.make("a"));
    assert_eq!(texts, [Text::Lent("a"), Text::Owned("A".to_owned())]);
    assert_eq!(Storage::Owned.size::<String>(), 2);
}

#[test]
fn an_open_variant_builds_through_its_pointer() {
    #[dispatch_enum]
    trait Build {
        fn build(value: u8) -> Self;
    }
    impl Build for Box<u8> {
        fn build(_: u8) -> Self {
            unreachable!("a sized handler is built itself, then boxed")
        }
    }
    impl Build for u8 {
        fn build(value: u8) -> Self {
            value
        }
    }
    impl Build for Box<dyn std::fmt::Display> {
        fn build(value: u8) -> Self {
            Box::new(value + 1)
        }
    }
    #[dispatch_enum(Build, std::fmt::Display, kind(Plugin))]
    enum AnyPlugin {
        #[dispatch(deref)]
        Known(Box<u8>),
        #[dispatch(deref)]
        Open(Box<dyn std::fmt::Display>),
    }
    assert_eq!(Plugin::ALL.map(|plugin| plugin.build(1).to_string()), ["1", "2"]);
}

#[test]
fn an_open_variant_takes_the_default_of_what_has_no_self() {
    #[dispatch_enum]
    trait Plugin {
        fn run(&self) {}
        fn version() -> u8
        where
            Self: Sized,
        {
            1
        }
    }
    impl Plugin for u8 {
        fn version() -> u8 {
            2
        }
    }
    #[dispatch_enum(Plugin, kind(Origin))]
    enum AnyPlugin {
        Known(u8),
        #[dispatch(deref)]
        Open(Box<dyn Plugin>),
    }
    AnyPlugin::Known(0).run();
    assert_eq!(Origin::ALL.map(Origin::version), [2, 1]);
}

#[test]
fn the_kind_has_the_wrappers_discriminants() {
    #[dispatch_enum(std::fmt::Debug, kind(Opcode))]
    #[mapping(code: u8, by_discriminant)]
    #[repr(u8)]
    enum Frame {
        Ping(u8) = 0x10,
        Pong(u16),
    }
    assert_eq!(Opcode::ALL.map(|opcode| opcode.to_code()), [0x10, 0x11]);
}

#[test]
fn a_constant_keeps_its_case_beside_a_function_of_its_name() {
    #[dispatch_enum(kind(Only), enum AnyNamed { Byte(u8) })]
    trait Named {
        const NAME: (fn(&str) -> &str, &str);
        fn name() -> &'static str {
            "function"
        }
    }
    impl Named for u8 {
        const NAME: (fn(&str) -> &str, &str) = (str::trim, "constant");
    }
    assert_eq!((Only::Byte.name(), Only::Byte.NAME().1), ("function", "constant"));
}
