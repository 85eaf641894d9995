//! mockall's `automock` below the attribute.

use async_trait::async_trait;
use dispatch_core::dispatch_enum;
use mockall::automock;

#[test]
fn a_mock_is_a_handler() {
    #[dispatch_enum(enum AnyClock { MockClock })]
    #[automock]
    trait Clock {
        fn now(&self) -> u8;
        #[dispatch(skip)]
        fn zone(&self) -> u8 {
            0
        }
    }
    let mut clock = MockClock::new();
    clock.expect_now().return_const(9);
    let clock = AnyClock::from(clock);
    assert_eq!((clock.now(), clock.zone()), (9, 0));
}

#[tokio::test]
async fn a_mock_sees_async_methods_as_written() {
    #[dispatch_enum]
    #[automock]
    #[async_trait]
    trait Boxed {
        async fn boxed(&self, by: u8) -> u8;
        #[cfg(any())]
        async fn gone(&self) -> Missing;
    }
    #[dispatch_enum]
    #[automock]
    trait Native {
        async fn native(&self) -> u8;
    }
    #[dispatch_enum(Boxed, kind(Kind), set(Set))]
    enum AnyBoxed {
        Mock(MockBoxed),
    }
    #[dispatch_enum(Native)]
    enum AnyNative {
        MockNative,
    }
    let (mut boxed, mut native) = (MockBoxed::new(), MockNative::new());
    boxed.expect_boxed().returning(|by| by * 2);
    native.expect_native().returning(|| 5);
    let set = Set { mock: boxed };
    assert_eq!(set.boxed(Kind::Mock, 1).await, 2);
    assert_eq!((AnyBoxed::from(set.mock).boxed(2).await, AnyNative::from(native).native().await), (4, 5));
}
