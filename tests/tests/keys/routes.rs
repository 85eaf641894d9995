//! The attribute on an `impl` block.

use std::fmt::Display;
use std::pin::Pin;
use std::sync::Arc;

use dispatch_core::dispatch_enum;

mod shop {
    #[derive(Debug)]
    pub enum Event {
        Placed,
        Replayed,
        Heartbeat,
    }

    #[derive(Default)]
    pub struct Orders(pub Vec<String>);

    #[dispatch_core::dispatch_enum(kind(pub Method, derive(Default)), route(pub call))]
    #[mapping(name: str, rename_all = "snake_case", prefix = "orders.", derive(FromStr))]
    #[mapping(event: Event, reject = Replayed)]
    impl Orders {
        pub const LIMIT: usize = 2;

        pub fn new() -> Self {
            Self::default()
        }
        #[default]
        #[mapping(event = Heartbeat)]
        fn ping(&self, _: &str) -> Result<usize, String> {
            Ok(0)
        }
        #[mapping(event = Placed)]
        async fn push_one(&mut self, body: &str) -> Result<usize, String> {
            self.0.push(body.to_owned());
            Ok(self.0.len())
        }
        #[mapping(name = "orders.find" | "orders.seek")]
        fn find(&self, key: &str) -> impl Future<Output = std::result::Result<usize, String>> {
            std::future::ready(self.0.iter().position(|order| order == key).ok_or_else(|| key.to_owned()))
        }
        #[cfg(any())]
        fn gone(&self, _: Missing) {}
        #[cfg_attr(test, dispatch(skip))]
        pub fn is_full(&self) -> bool {
            self.0.len() >= Self::LIMIT
        }
    }
}

#[tokio::test]
async fn each_key_reaches_its_method() {
    use shop::{Event, Method, Orders};
    assert_eq!(Method::ALL.map(|method| method.to_name()), ["orders.ping", "orders.push_one", "orders.find"]);
    let mut orders = Orders::new();
    assert_eq!(orders.call(Method::PushOne, "tea").await, Ok(1));
    assert_eq!(orders.call(Method::try_from_event(Event::Placed).unwrap(), "jam").await, Ok(2));
    assert_eq!(orders.call("orders.seek".parse::<Method>().unwrap(), "jam").await, Ok(1));
    assert_eq!(orders.call(Method::Find, "egg").await, Err("egg".to_owned()));
    assert_eq!(orders.call(Method::default(), "").await, Ok(0));
    assert!(orders.is_full());
    assert_eq!(
        [Event::Heartbeat, Event::Replayed].map(|event| Method::try_from_event(event).ok()),
        [Some(Method::Ping), None]
    );
    assert_eq!(tokio::spawn(async move { orders.call(Method::Find, "tea").await }).await.unwrap(), Ok(0));
}

#[test]
fn a_table_that_cannot_fail_is_a_key() {
    struct Cpu(u8);
    #[dispatch_enum(kind(Opcode), route(run))]
    #[mapping(byte: u8)]
    impl Cpu {
        #[mapping(byte = 0..16)]
        const fn r#loop(&self) -> &u8 {
            &self.0
        }
        #[mapping(byte = _)]
        fn halt(&mut self) -> &u8 {
            self.0 = 0;
            &self.0
        }
    }
    let mut cpu = Cpu(7);
    assert_eq!([3_u8, 99, 3].map(|byte| *cpu.run(byte)), [7, 0, 0]);
    assert_eq!(Opcode::ALL, [Opcode::Loop, Opcode::Halt]);
}

#[test]
fn the_route_takes_the_strongest_receiver() {
    #[derive(Clone)]
    struct Count(u8);
    #[dispatch_enum(kind(Owned), route(owned))]
    impl Count {
        fn peek(&self) -> u8 {
            self.0
        }
        fn bump(&mut self) -> u8 {
            self.0 += 1;
            self.0
        }
        fn finish(mut self) -> u8 {
            self.0 *= 2;
            self.0
        }
    }
    assert_eq!(Owned::ALL.map(|key| Count(5).owned(key)), [5, 6, 10]);

    #[dispatch_enum(kind(Boxed), route(boxed))]
    impl Count {
        fn moved(self) -> u8 {
            self.0
        }
        fn unboxed(self: Box<Self>) -> u8 {
            Some(self).map_or(0, |count| count.0 + 1)
        }
        fn changed(&mut self) -> u8 {
            self.bump() + 1
        }
    }
    assert_eq!(Boxed::ALL.map(|key| Box::new(Count(5)).boxed(key)), [5, 6, 7]);

    #[dispatch_enum(kind(Shared), route(shared))]
    impl Count {
        fn value(&self) -> usize {
            self.0.into()
        }
        fn lent(self: &Arc<Self>) -> usize {
            Arc::strong_count(self)
        }
        fn kept(self: Arc<Self>) -> usize {
            Arc::strong_count(&self) + 1
        }
    }
    assert_eq!(Shared::ALL.map(|key| Arc::new(Count(5)).shared(key)), [5, 1, 2]);

    #[dispatch_enum(kind(Pinned), route(pinned))]
    impl Count {
        fn read(&self) -> &u8 {
            &self.0
        }
        fn step(self: Pin<&mut Self>) -> &u8 {
            let count = self.get_mut();
            count.0 += 1;
            &count.0
        }
    }
    assert_eq!(Pinned::ALL.map(|key| *Pin::new(&mut Count(5)).pinned(key)), [5, 6]);
}

#[test]
fn the_type_and_its_methods_may_be_generic() {
    struct Pair<'a, T, const N: usize>(&'a [T; N]);
    #[dispatch_enum(kind(Side), route(side))]
    impl<'a, T, const N: usize> Pair<'a, T, N>
    where
        T: Copy,
    {
        fn first<U: From<T>>(&self, key: usize) -> (U, &'a [T]) {
            (self.0[key].into(), self.0)
        }
        fn largest<V: From<T>>(&self, _: usize) -> (V, &'a [T])
        where
            T: Ord,
        {
            (self.0.iter().copied().max().unwrap().into(), &[])
        }
    }
    assert_eq!(Side::ALL.map(|side| Pair(&[1_u8, 9]).side::<u32>(side, 0).0), [1, 9]);

    trait Shape {
        fn side(&self) -> u8;
    }
    impl Shape for u8 {
        fn side(&self) -> u8 {
            *self
        }
    }
    #[dispatch_enum(kind(Measure), route(measure))]
    impl dyn Shape {
        fn area(&self) -> u8 {
            self.side().pow(2)
        }
        fn outline(&self) -> u8 {
            self.side() * 4
        }
    }
    assert_eq!(Measure::ALL.map(|key| (&3_u8 as &dyn Shape).measure(key)), [9, 12]);
}

#[tokio::test]
async fn each_method_may_return_its_own_opaque_type() {
    #[derive(Debug, PartialEq)]
    struct Text(&'static str);
    #[dispatch_enum(kind(Format), route(show))]
    impl Text {
        fn plain(&self) -> Option<impl Display> {
            Some(self.0)
        }
        fn length(&self) -> Option<impl Display> {
            Some(self.0.len())
        }
    }
    #[dispatch_enum(kind(Edit), route(edit))]
    impl Text {
        fn keep(&self) -> impl Future<Output = Self> {
            std::future::ready(Self(self.0))
        }
        fn trim(&self) -> impl Future<Output = Text> {
            let trimmed = self.0.trim();
            async move { Self(trimmed) }
        }
    }
    assert_eq!(Format::ALL.map(|key| Text("ab").show(key).unwrap().to_string()), ["ab", "2"]);
    assert_eq!(
        (Text(" a").edit(Edit::Keep).await, Text(" a").edit(Edit::Trim).await),
        (Text(" a"), Text("a"))
    );
}

#[test]
fn a_kind_needs_no_route() {
    struct Tool;
    #[dispatch_enum(kind(Command))]
    impl Tool {
        fn add(&self, a: u8, b: u8) -> u8 {
            a + b
        }
        fn version(&self) -> &str {
            "1"
        }
    }
    assert_eq!((Command::ALL, Tool.add(1, 2), Tool.version()), ([Command::Add, Command::Version], 3, "1"));
}

#[test]
fn macro_rules_can_write_the_block() {
    struct Scale;
    macro_rules! declare {
        ($route:ident, $($name:ident: $factor:expr),*) => {
            #[dispatch_enum(kind(Factor), route($route))]
            impl Scale {
                $(fn $name(&self, value: u8) -> u8 { value * $factor })*
            }
        };
    }
    declare!(apply, double: 1 + 1, triple: 1 + 2);
    assert_eq!(Factor::ALL.map(|key| Scale.apply(key, 5)), [10, 15]);
}

#[test]
fn a_route_works_from_another_crate_by_that_crates_features() {
    use test_contracts::{Desk, Request};
    assert_eq!(Request::ALL.map(|request| request.to_name())[..], ["count-up", "gen"]);
    assert_eq!(Request::ALL.map(|request| Desk(4).serve(request, 2).sum::<u8>())[..], [9, 4]);
}

#[test]
fn a_result_captures_no_more_than_the_methods_say() {
    struct Stock<T>(Vec<T>);
    #[dispatch_enum(kind(Method), route(call))]
    impl<T: Clone> Stock<T> {
        fn first(&self) -> impl Iterator<Item = T> + use<T> {
            self.0.first().cloned().into_iter()
        }
        fn take(&mut self) -> impl Iterator<Item = T> + use<T> {
            std::mem::take(&mut self.0).into_iter()
        }
    }
    let mut stock = Stock(vec![1, 2]);
    let (first, all) = (stock.call(Method::First), stock.call(Method::Take));
    drop(stock);
    assert_eq!(first.chain(all).collect::<Vec<u8>>(), [1, 1, 2]);
}

#[test]
fn a_method_that_tracks_its_caller_sees_that_of_the_route() {
    struct Probe;
    #[dispatch_enum(kind(Method), route(call))]
    impl Probe {
        #[track_caller]
        fn line(&self) -> u32 {
            std::panic::Location::caller().line()
        }
    }
    assert_eq!(Probe.call(Method::Line), line!());
}

#[test]
fn cfg_may_leave_no_method() {
    struct Admin;
    #[dispatch_enum(kind(Method), route(call))]
    #[mapping(name: str, rename_all = "snake_case")]
    impl Admin {
        #[cfg(not(test))]
        fn reset(&self) {}
    }
    let _ = Admin;
    assert!(Method::try_from_name("reset").is_err());
}
