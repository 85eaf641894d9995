//! What the search has found, cut down, so that it stays checked whatever the seed.

use dispatch_core::{EnumMapping, dispatch_enum};

#[test]
fn wide_literals_nest_inside_a_range_that_ends_in_a_constant() {
    const END: u64 = u64::MAX;
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(size: u64, narrowest_first)]
    enum Size {
        // As `i32`s, the two starts are in the other order.
        #[mapping(size = 0x2_0000_0001..0x3_0000_0000)]
        Inner,
        #[mapping(size = 0x1_0000_0002..END)]
        Outer,
    }
    assert_eq!(Size::try_from_size(0x2_0000_0001), Ok(Size::Inner));
    assert_eq!(Size::try_from_size(0x2_0000_0000), Ok(Size::Outer));
}

#[test]
#[allow(deprecated)]
fn rows_that_cross_inside_a_wider_one_keep_the_enums_order() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(celsius: f64, reject = _)]
    enum Weather {
        #[mapping(celsius = -90.0..)]
        Harsh,
        #[mapping(celsius = 10.0..25.0)]
        Mild,
        #[mapping(celsius = 0.0..15.0)]
        Cool,
    }
    let weather = [-5.0, 5.0, 12.0].map(Weather::try_from_celsius);
    assert_eq!(weather, [Ok(Weather::Harsh), Ok(Weather::Cool), Ok(Weather::Mild)]);
}

#[test]
fn a_discriminant_keeps_its_brackets_on_the_way_to_the_kind() {
    macro_rules! doubled {
        ($half:expr) => {
            #[dispatch_enum(kind(Kind))]
            #[mapping(code: u8, by_discriminant)]
            #[repr(u8)]
            enum Any {
                Byte(u8) = $half * 2,
            }
        };
    }
    doubled!(3 + [0, 4][1]);
    assert_eq!((Any::Byte(0).kind() as u8, Kind::Byte.to_code()), (14, 14));
}

#[test]
fn skip_may_arrive_as_a_fragment() {
    macro_rules! labelled {
        ($option:meta, $item:item) => {
            #[dispatch_enum(enum Any { Byte(u8) })]
            trait Labels {
                #[$option]
                fn first(&self) -> &'static str {
                    "default"
                }
                $item
            }
        };
    }
    labelled!(
        dispatch(skip),
        #[dispatch(skip)]
        fn second(&self) -> &'static str {
            "default"
        }
    );
    impl Labels for u8 {
        fn first(&self) -> &'static str {
            "own"
        }
        fn second(&self) -> &'static str {
            "own"
        }
    }
    assert_eq!([Any::Byte(0).first(), Any::Byte(0).second()], ["default"; 2]);
}

#[tokio::test]
async fn a_boxed_future_of_self_is_wrapped_inside_a_container() {
    type BoxFuture<'a, T> = std::pin::Pin<Box<dyn Future<Output = T> + 'a>>;
    #[dispatch_enum(#[derive(Debug, PartialEq)] enum Any { Byte(u8), Word(u16) })]
    trait Later: Sized {
        fn halved(&self) -> Option<BoxFuture<'_, Self>>;
    }
    impl Later for u8 {
        fn halved(&self) -> Option<BoxFuture<'_, Self>> {
            None
        }
    }
    impl Later for u16 {
        fn halved(&self) -> Option<BoxFuture<'_, Self>> {
            Some(Box::pin(async { *self / 2 }))
        }
    }
    assert!(Any::Byte(8).halved().is_none());
    assert_eq!(Any::Word(8).halved().unwrap().await, Any::Word(4));
}
