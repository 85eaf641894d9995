use dispatch_core::{MissingHandler, Subset, dispatch_enum};

#[dispatch_enum(std::fmt::Display, kind(Kind))]
#[derive(Debug, Clone, PartialEq)]
#[mapping(name: str, rename_all = "lowercase")]
#[repr(u8)]
enum Any {
    Flag(bool) = 30,
    #[cfg(any())]
    Gone = 5,
    Count(u8) = 20,
    #[mapping(name = _)]
    Text(String) = 10,
}

#[test]
fn it_holds_one_handler_of_each_kind() {
    let mut subset = const { Subset::<Any>::new() };
    assert!(subset.is_empty());
    assert_eq!((subset.insert(Any::Count(1)), subset.insert(Any::Flag(true))), (None, None));
    assert_eq!(subset.insert(Any::Count(2)), Some(Any::Count(1)));
    assert_eq!((subset.len(), subset.is_empty()), (2, false));
    assert_eq!((subset.get(Kind::Count), subset.get("flag")), (Ok(&Any::Count(2)), Ok(&Any::Flag(true))));
    *subset.get_mut(&Any::Count(0)).unwrap() = Any::Count(3);
    assert_eq!((subset.remove(Kind::Count), subset.remove(Kind::Count)), (Some(Any::Count(3)), None));
    assert_eq!(format!("{subset:?}"), "{Flag(true)}");
}

#[test]
fn it_iterates_in_the_order_of_declaration() {
    let mut subset: Subset<Any> = [Any::Text("a".into()), Any::Count(1), Any::Count(2)].into_iter().collect();
    subset.extend([Any::Flag(false)]);
    let before = subset.clone();
    for handler in &mut subset {
        if let Any::Count(count) = handler {
            *count += 1;
        }
    }
    assert_eq!(before.iter().map(Any::to_string).collect::<Vec<_>>(), ["false", "2", "a"]);
    assert_eq!(Vec::from_iter(subset), [Any::Flag(false), Any::Count(3), Any::Text("a".into())]);
}

#[test]
fn the_error_names_the_kind_and_those_that_are_there() {
    let mut subset = Subset::default();
    assert_eq!(subset.get(Kind::Flag).unwrap_err().to_string(), "no handler for `Flag`; available: none");
    subset.extend([Any::Text(String::new()), Any::Flag(true)]);
    let error: MissingHandler = subset.get_mut(Kind::Count).unwrap_err();
    assert_eq!((error.name(), subset.get(Kind::Count)), ("Count", Err(error)));
    drop(subset);
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert_eq!(boxed.to_string(), "no handler for `Count`; available: `Flag`, `Text`");
}

#[test]
fn a_long_list_is_cut_short() {
    macro_rules! declare {
        ($($name:ident)*) => {
            #[dispatch_enum(kind(Letter))]
            #[derive(Debug)]
            enum Many { $($name(())),* }
            let mut all: Subset<Many> = [$(Many::$name(())),*].into_iter().collect();
            all.remove(Letter::B);
            assert!(all.get(Letter::B).unwrap_err().to_string().ends_with("`L`, `M` and 2 more"));
        };
    }
    declare!(A B C D E F G H I J K L M N O);
}

#[test]
fn any_wrapper_with_a_kind_will_do() {
    mod inner {
        #[dispatch_core::dispatch_enum(kind(pub(super) Narrow))]
        #[derive(Debug, PartialEq)]
        pub enum Generic<'a, T> {
            Kind(&'a str),
            Slots(T),
        }
    }
    use inner::{Generic, Narrow};
    let subset = Subset::from_iter([Generic::Slots(1)]);
    assert_eq!(
        (subset.get(Narrow::Slots), subset.get(&Generic::<u8>::Kind("")).ok()),
        (Ok(&Generic::Slots(1)), None)
    );

    use test_contracts::{AnyCounter, Counter, Direction, Up};
    static NONE: Subset<AnyCounter> = Subset::new();
    let counters = Subset::from_iter([AnyCounter::from(Up(1))]);
    assert_eq!(counters.get(Direction::Up).unwrap().count(&[2]).next(), Some(3));
    assert!(NONE.get(Direction::Up).is_err());
}
