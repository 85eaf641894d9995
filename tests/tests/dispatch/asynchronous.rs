use std::future::{Future, ready};
use std::sync::atomic::{AtomicU32, Ordering};

use async_trait::async_trait;
use dispatch_core::dispatch_enum;
use tokio::task::yield_now;

#[derive(Debug, Default)]
struct Worker<const ID: u32>(AtomicU32);

#[dispatch_enum(Job, Above, Below, with(same = same_id))]
#[derive(Debug)]
enum AnyWorker {
    One(Worker<1>),
    Two(Worker<2>),
    Three(Worker<3>),
}

#[dispatch_enum]
trait Job: Sized {
    async fn run(&mut self, input: &str) -> String;
    fn counted(&self) -> impl Future<Output = u32> + Send;
    async fn respawn<T: Into<u32>>(&self, start: T) -> Result<Self, String>;
    fn later(&self) -> impl Future<Output = Option<Self>> + Send;
    fn maybe(&self) -> Option<impl Future<Output = impl std::fmt::Display>> {
        Some(self.counted())
    }
    fn movable(&self) -> impl Future<Output = u8> + Unpin {
        ready(9)
    }
}

impl<const ID: u32> Job for Worker<ID> {
    async fn run(&mut self, input: &str) -> String {
        yield_now().await;
        format!("{input}{ID}")
    }
    fn counted(&self) -> impl Future<Output = u32> + Send {
        let calls = self.0.fetch_add(1, Ordering::Relaxed) + 1;
        async move {
            yield_now().await;
            ID * 10 + calls
        }
    }
    async fn respawn<T: Into<u32>>(&self, start: T) -> Result<Self, String> {
        Ok(Self(AtomicU32::new(start.into())))
    }
    async fn later(&self) -> Option<Self> {
        Some(Self::default())
    }
}

#[async_trait]
#[dispatch_enum]
trait Above {
    async fn above(&self, text: &str, _: u8) -> String;
    async fn same(&self, _other: &Self) -> bool {
        false
    }
}

#[dispatch_enum]
#[async_trait]
trait Below: Sized {
    async fn below(&self) -> u32;
    async fn fresh(&self) -> Self;
    #[dispatch(skip)]
    async fn kept(&self) -> u32 {
        self.below().await + 100
    }
}

async fn same_id(one: &AnyWorker, other: &AnyWorker) -> bool {
    one.below().await == other.below().await
}

#[async_trait]
impl<const ID: u32> Above for Worker<ID> {
    async fn above(&self, text: &str, _: u8) -> String {
        format!("{text}{ID}")
    }
}

#[async_trait]
impl<const ID: u32> Below for Worker<ID> {
    async fn below(&self) -> u32 {
        ID
    }
    async fn fresh(&self) -> Self {
        Self::default()
    }
}

fn three() -> AnyWorker {
    AnyWorker::Three(Worker::default())
}

#[tokio::test(flavor = "multi_thread")]
async fn futures_stay_send() {
    let task = tokio::spawn(async {
        let mut worker = three();
        (worker.run("job").await, worker.counted().await, worker.above("up", 0).await, worker.kept().await)
    });
    assert_eq!(task.await.unwrap(), ("job3".to_owned(), 31, "up3".to_owned(), 103));
}

#[tokio::test]
async fn code_before_the_async_block_runs_at_the_call() {
    let worker = AnyWorker::Two(Worker::default());
    let (first, second) = (worker.counted(), worker.counted());
    assert!(matches!(&worker, AnyWorker::Two(Worker(calls)) if calls.load(Ordering::Relaxed) == 2));
    assert_eq!((second.await, first.await), (22, 21));
}

#[tokio::test]
async fn self_in_an_output_is_wrapped_again() {
    assert_eq!(three().respawn(4_u8).await.unwrap().counted().await, 35);
    assert!(matches!(three().later().await, Some(AnyWorker::Three(_))));
    assert!(matches!(AnyWorker::One(Worker::default()).fresh().await, AnyWorker::One(_)));
}

#[tokio::test]
async fn futures_nest_and_can_be_unpin() {
    let worker = three();
    assert_eq!(worker.maybe().unwrap().await.to_string(), "31");
    assert_eq!((&mut worker.movable()).await, 9);
}

#[tokio::test]
async fn with_takes_an_async_function_under_async_trait() {
    assert!(three().same(&three()).await);
}

#[tokio::test]
async fn async_trait_defaults_work_on_a_generic_enum() {
    #[dispatch_enum]
    #[async_trait]
    trait Ping {
        async fn ping(&self) -> u8 {
            1
        }
    }
    impl Ping for u8 {}
    #[dispatch_enum(Ping)]
    enum AnyPing<T> {
        Only(T),
    }
    assert_eq!(AnyPing::Only(0_u8).ping().await, 1);
}
