//! Races both ways between a sparse code and its variant, beside a hand-written `match` and the peers.

use std::hint::black_box;
use std::iter::once;
use std::ops::RangeFrom;

use crate::contest::{OPERATIONS, Run, over};
use crate::inputs::{self, Workload};
use crate::markdown::{self, figure};
use crate::timing::{geometric_mean, lowest, race};

/// Ours and then the peers, each ready to run over the inputs.
type Entrants = fn(&[Pick]) -> Vec<Run>;

/// A code by its position in the list, or an unknown number that follows it.
#[derive(Clone, Copy)]
struct Pick {
    position: usize,
    is_known: bool,
}

pub struct CodeList {
    pub name: &'static str,
    pub count: usize,
    pub name_bytes: usize,
    to_plain: Entrants,
    to_discriminant: Entrants,
    outward: Entrants,
}

impl CodeList {
    pub fn label(&self) -> String {
        format!("{} ({})", self.name, self.count)
    }
}

fn numbers<T: Copy + Ord, const N: usize>(known: [T; N], picks: &[Pick]) -> Vec<T>
where
    RangeFrom<T>: Iterator<Item = T>,
{
    let unknown = known.map(|code| (code..).find(|next| !known.contains(next)).expect("some number is free"));
    picks
        .iter()
        .map(|pick| if pick.is_known { known[pick.position] } else { unknown[pick.position] })
        .collect()
}

/// The `CodeList` for the generated items in scope.
macro_rules! code_list {
    ($name:expr, $name_bytes:expr) => {
        CodeList {
            name: $name,
            count: Code::ALL.len(),
            name_bytes: $name_bytes,
            to_plain: |picks| {
                let numbers = || numbers(Code::ALL.map(|code| code as Number), picks);
                let digest = |found: Option<Plain>| found.map_or(u64::MAX, |found| found as u64);
                vec![
                    over(numbers(), move |&n, _| digest(Plain::try_from_code(n).ok())),
                    over(numbers(), move |&n, _| digest(plain_by_hand(n))),
                ]
            },
            to_discriminant: |picks| {
                let numbers = || numbers(Code::ALL.map(|code| code as Number), picks);
                let digest = |found: Option<Code>| found.map_or(u64::MAX, |found| found as u64);
                vec![
                    over(numbers(), move |&n, _| digest(Code::try_from_code(n).ok())),
                    over(numbers(), move |&n, _| digest(code_by_hand(n))),
                    over(numbers(), move |&n, _| digest(Code::try_from(n).ok())),
                    over(numbers(), move |&n, _| digest(Code::from_repr(n))),
                ]
            },
            outward: |picks| {
                let codes = || picks.iter().map(|pick| Code::ALL[pick.position]);
                // Only the address is hidden: 16 bytes on the stack could straddle a page.
                let digest = |name: &str| {
                    black_box(name.as_ptr());
                    name.len() as u64
                };
                vec![
                    over(codes(), move |code, _| digest(code.to_name())),
                    over(codes(), move |&code, _| digest(name_by_hand(code))),
                    over(codes(), move |code, _| digest(code.into())),
                ]
            },
        }
    };
}

pub static LISTS: &[CodeList] = include!(concat!(env!("OUT_DIR"), "/codes.rs"));

/// An order, and whether one input in ten is unknown.
type Order = (&'static str, Workload, bool);

const ORDERS: [Order; 4] = [
    ("random", Workload::Hits, false),
    ("Zipf", Workload::Zipf, false),
    ("repeated", Workload::Repeated, false),
    ("random, a tenth unknown", Workload::Hits, true),
];

pub fn report() {
    let title = "Code to variant: ns, and a `match` over ours";
    one_way(title, &ORDERS, |list| list.to_plain);
    let title = "Code to the variant with that discriminant: ns, and the best of `match`, num_enum and strum over ours";
    one_way(title, &ORDERS, |list| list.to_discriminant);
    let title = "Such a variant to its name: ns, and the best of `match` and strum over ours";
    one_way(title, &ORDERS[..3], |list| list.outward);
}

fn one_way(title: &str, orders: &[Order], entrants: fn(&CodeList) -> Entrants) {
    let columns: Vec<&str> = orders.iter().flat_map(|&(order, ..)| [order, "ratio"]).collect();
    markdown::table(title, "list (codes)", &columns);
    let mut ratios: Vec<Vec<f64>> = vec![Vec::new(); orders.len()];
    for list in LISTS {
        let mut cells = Vec::new();
        for (&order, ratios) in orders.iter().zip(&mut ratios) {
            let times = time(list, &entrants(list)(&picks(list, order)));
            let ratio = lowest(&times[1..]) / times[0];
            ratios.push(ratio);
            cells.extend([figure(times[0]), figure(ratio)]);
        }
        markdown::row(&list.label(), cells);
    }
    for (label, summary) in
        [("**geometric mean**", geometric_mean as fn(&[f64]) -> f64), ("**lowest**", lowest)]
    {
        markdown::row(
            label,
            ratios.iter().flat_map(|ratios| once(String::new()).chain([figure(summary(ratios))])),
        );
    }
}

fn picks(list: &CodeList, (_, workload, has_unknown): Order) -> Vec<Pick> {
    let mut rng = fastrand::Rng::with_seed(2);
    let pick = |position| Pick { position, is_known: !has_unknown || rng.u8(..10) > 0 };
    inputs::picks(list.count, workload).into_iter().map(pick).collect()
}

fn time(list: &CodeList, entrants: &[Run]) -> Vec<f64> {
    let digest = entrants[0]();
    assert!(entrants.iter().all(|run| run() == digest), "the contestants disagree on {}", list.name);
    race(entrants.len(), OPERATIONS, |n| {
        black_box(entrants[n]());
    })
}
