use std::future::Future;

use async_trait::async_trait;
use dispatch_core::dispatch_enum;

#[dispatch_enum(
    Status,
    std::fmt::Debug,
    kind(Channel),
    set(Outboxes, derive(Debug, Default)),
    #[mapping(name: str, rename_all = "lowercase", ignore_case)]
    #[mapping(level: log::Level)]
    enum AnyOutbox<T> {
        #[mapping(level = Error | Warn)]
        TextMessage(Outbox<1>),
        #[cfg(any())]
        Missing(NoSuchType),
        #[mapping(level = Info)]
        #[dispatch(deref)]
        Box(Box<Outbox<2>>),
        #[mapping(level = _, name = "log" | _)]
        Log(T),
    }
)]
trait Notifier {
    type Id;
    fn push(&mut self, key: &str) -> Self::Id;
    fn last(&self) -> Option<&str>;
    fn all(&self) -> impl Iterator<Item = &str>;
    async fn flush(&mut self) -> usize;
    fn pending(&self) -> impl Future<Output = usize> + Send;
    fn name(&self) -> u8;
    #[dispatch(skip)]
    fn same(&self, _other: &Self) -> bool {
        false
    }
}

#[dispatch_enum]
#[async_trait]
trait Status {
    fn name(&self) -> String;
    async fn check(&self, word: &str) -> String;
}

#[derive(Debug, Default)]
struct Outbox<const ID: u8>(Vec<String>);

impl<const ID: u8> Notifier for Outbox<ID> {
    type Id = (u8, usize);
    fn push(&mut self, text: &str) -> (u8, usize) {
        self.0.push(text.to_owned());
        (ID, self.0.len())
    }
    fn last(&self) -> Option<&str> {
        self.0.last().map(String::as_str)
    }
    fn all(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }
    async fn flush(&mut self) -> usize {
        self.0.drain(..).count()
    }
    fn pending(&self) -> impl Future<Output = usize> + Send {
        std::future::ready(self.0.len())
    }
    fn name(&self) -> u8 {
        ID
    }
}

#[async_trait]
impl<const ID: u8> Status for Outbox<ID> {
    fn name(&self) -> String {
        format!("outbox {ID}")
    }
    async fn check(&self, word: &str) -> String {
        format!("{word} {ID}")
    }
}

type Set = Outboxes<Outbox<3>>;

#[test]
fn any_key_that_converts_picks_the_handler() {
    let mut set = Set::default();
    assert_eq!(set.push(Channel::TextMessage, "a"), (1, 1));
    assert_eq!(set.push(log::Level::Warn, "b"), (1, 2));
    assert_eq!(set.push("BOX", "c"), (2, 1));
    assert_eq!(set.push("unheard of", "d"), (3, 1));
    assert_eq!(set.push(&AnyOutbox::Log(Outbox::<3>::default()), "e"), (3, 2));
    assert_eq!((set.text_message.0.len(), set.r#box.0.len(), set.log.0.len()), (2, 1, 2));
}

#[test]
fn a_borrow_outlives_its_key() {
    let mut set = Set::default();
    set.push(Channel::Box, "kept");
    let last = set.last(String::from("box").as_str());
    assert_eq!(last, Some("kept"));
    assert_eq!(set.all(Channel::Box).collect::<Vec<_>>(), ["kept"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn async_methods_stay_send() {
    let task = tokio::spawn(async {
        let mut set = Set::default();
        set.push("log", "a");
        (
            set.pending("log").await,
            set.flush("log").await,
            set.pending("log").await,
            set.check("box", "up").await,
        )
    });
    assert_eq!(task.await.unwrap(), (1, 1, 0, "up 2".to_owned()));
}

#[test]
fn a_shared_name_gets_each_traits_name_in_front() {
    let set = Set::default();
    assert_eq!(Channel::ALL.map(|channel| set.notifier_name(channel)), [1, 2, 3]);
    assert_eq!(set.status_name(Channel::Log), "outbox 3");
}

#[test]
fn a_skipped_method_stays_on_the_wrapper() {
    let outbox = AnyOutbox::Log(Outbox::<3>::default());
    assert!(!outbox.same(&outbox));
}

#[test]
fn a_set_can_be_static_and_one_type_can_serve_two_keys() {
    #[dispatch_enum(kind(Rate), set(Rates), enum AnyRate { Standard(u32), Crate(u32) })]
    trait Tax {
        fn of(&self, amount: u32) -> u32;
    }
    impl Tax for u32 {
        fn of(&self, amount: u32) -> u32 {
            amount * self / 100
        }
    }
    static RATES: Rates = Rates { standard: 20, crate_: 5 };
    assert_eq!(Rate::ALL.map(|rate| RATES.of(rate, 200)), [40, 10]);
}

#[test]
fn a_skipped_method_that_some_handler_lacks_is_left_out() {
    #[dispatch_enum(kind(K), set(Sizes), enum AnySized { Cell(std::cell::Cell<u8>), Lock(std::sync::Mutex<u8>) })]
    trait Measure {
        fn size<K>(&self) -> usize {
            size_of::<K>()
        }
        #[dispatch(skip)]
        fn copy(&self) -> u8
        where
            Self: Clone,
        {
            0
        }
    }
    impl Measure for std::cell::Cell<u8> {}
    impl Measure for std::sync::Mutex<u8> {}
    assert_eq!(Sizes { cell: 0.into(), lock: 0.into() }.size::<u16>(K::Lock), 2);
    assert_eq!(std::cell::Cell::new(1).copy(), 0);
}
