//! Calls through a wrapper, a set, a route and constant handlers, beside a hand-written `match` and the peers.

use std::collections::HashMap;
use std::hint::black_box;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

use dispatch_core::dispatch_enum;
use enum_dispatch::enum_dispatch;

use crate::contest::{Contest, over, random_numbers};

#[dispatch_enum]
#[enum_dispatch]
trait Step {
    fn step(&self, value: u64) -> u64;
}

#[dispatch_enum]
#[enum_dispatch]
trait StepAsync {
    async fn step_async(&self, value: u64) -> u64;
}

/// `dyn` cannot have an `async fn`, so this boxes the future, as `async_trait` does.
trait Boxed: Step {
    fn step_boxed(&self, value: u64) -> Pin<Box<dyn Future<Output = u64> + '_>>;
}

struct Handler<const N: u32>(u64);

impl<const N: u32> Handler<N> {
    const fn new() -> Self {
        Self(0x0123_4567_89ab_cdef + N as u64)
    }
}

impl<const N: u32> Step for Handler<N> {
    /// The bodies differ, so that the optimiser cannot turn a `match` on them into a table.
    #[inline]
    fn step(&self, value: u64) -> u64 {
        let state = self.0.rotate_left(N);
        match N % 4 {
            0 => state.wrapping_add(value),
            1 => state ^ value,
            2 => state.wrapping_mul(value),
            _ => state.wrapping_sub(value),
        }
    }
}

impl<const N: u32> StepAsync for Handler<N> {
    #[inline]
    async fn step_async(&self, value: u64) -> u64 {
        self.step(value)
    }
}

impl<const N: u32> Boxed for Handler<N> {
    fn step_boxed(&self, value: u64) -> Pin<Box<dyn Future<Output = u64> + '_>> {
        Box::pin(self.step_async(value))
    }
}

/// The handlers never wait, so what is measured is the call and not an executor.
#[inline]
fn ready(future: impl Future<Output = u64>) -> u64 {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => unreachable!("no handler waits"),
    }
}

/// The contests for one order of handlers, over the generated items in scope.
macro_rules! contests {
    () => {
        pub fn contests(order: &str, picks: &[usize]) -> [Contest; 6] {
            fn built<T>(builders: [fn() -> T; COUNT], picks: &[usize]) -> Vec<T> {
                picks.iter().map(|&n| builders[n]()).collect()
            }
            let keys = || picks.iter().map(|&n| Kind::ALL[n]);
            let methods = || picks.iter().map(|&n| Method::ALL[n]);
            let plans = || picks.iter().map(|&n| PLANS[n]);
            let job = |call: &str| format!("{call}, {COUNT}, {order}");

            // Hidden from the optimiser, like handlers that were configured at run time.
            let (set, by_hand, service) = black_box((&SET, &SET_BY_HAND, &SERVICE));
            let array = || BOXED.map(|build| build());
            let map = || HashMap::<Kind, Box<dyn Boxed>>::from_iter(Kind::ALL.into_iter().zip(array()));
            let (array, async_array, map, async_map) = (array(), array(), map(), map());
            [
                Contest {
                    job: job("wrapper"),
                    contestants: vec![
                        ("ours", over(built(OURS, picks), |one, n| one.step(n))),
                        ("by hand", over(built(BY_HAND, picks), |one, n| one.step(n))),
                        ("enum_dispatch", over(built(PEER, picks), |one, n| one.step(n))),
                        ("`Box<dyn>`", over(built(BOXED, picks), |one, n| one.step(n))),
                    ],
                },
                Contest {
                    job: job("async wrapper"),
                    contestants: vec![
                        ("ours", over(built(OURS, picks), |one, n| ready(one.step_async(n)))),
                        ("by hand", over(built(BY_HAND, picks), |one, n| ready(one.step_async(n)))),
                        ("enum_dispatch", over(built(PEER, picks), |one, n| ready(one.step_async(n)))),
                        ("`Box<dyn>`", over(built(BOXED, picks), |one, n| ready(one.step_boxed(n)))),
                    ],
                },
                Contest {
                    job: job("set"),
                    contestants: vec![
                        ("ours", over(keys(), move |&key, n| set.step(key, n))),
                        ("by hand", over(keys(), move |&key, n| by_hand.step(key, n))),
                        ("`Box<dyn>`", over(keys(), move |&key, n| array[key as usize].step(n))),
                        ("`HashMap`", over(keys(), move |key, n| map[key].step(n))),
                    ],
                },
                Contest {
                    job: job("route"),
                    contestants: vec![
                        ("ours", over(methods(), move |&key, n| service.call(key, n))),
                        ("by hand", over(methods(), move |&key, n| service.call_by_hand(key, n))),
                    ],
                },
                Contest {
                    job: job("constant handlers"),
                    contestants: vec![
                        ("ours", over(plans(), |plan, n| plan.step(n))),
                        ("by hand", over(plans(), |plan, n| plan.step_by_hand(n))),
                    ],
                },
                Contest {
                    job: job("async set"),
                    contestants: vec![
                        ("ours", over(keys(), move |&key, n| ready(set.step_async(key, n)))),
                        ("by hand", over(keys(), move |&key, n| ready(by_hand.step_async(key, n)))),
                        (
                            "`Box<dyn>`",
                            over(keys(), move |&key, n| ready(async_array[key as usize].step_boxed(n))),
                        ),
                        ("`HashMap`", over(keys(), move |key, n| ready(async_map[key].step_boxed(n)))),
                    ],
                },
            ]
        }
    };
}

mod few {
    use super::*;

    include!(concat!(env!("OUT_DIR"), "/few_handlers.rs"));
    contests!();
}

mod many {
    use super::*;

    include!(concat!(env!("OUT_DIR"), "/many_handlers.rs"));
    contests!();
}

pub fn contests() -> Vec<Contest> {
    type Build = fn(&str, &[usize]) -> [Contest; 6];
    let sizes: [(usize, Build); 2] = [(few::COUNT, few::contests), (many::COUNT, many::contests)];
    let mut contests = Vec::new();
    for (count, build) in sizes {
        let random = random_numbers(count);
        let mut sorted = random.clone();
        sorted.sort_unstable();
        contests.extend(build("predictable", &sorted));
        contests.extend(build("random", &random));
    }
    contests
}
