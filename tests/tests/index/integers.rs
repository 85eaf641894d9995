//! The integer index.

use std::collections::HashSet;

use dispatch_core::__private::mapping::Integer;
use dispatch_core::index::integers::{Form, Index, Shape, Span, Type};
use fastrand::Rng;

/// A type's least number and its bits. The tests count numbers from the least.
const TYPES: [(u128, u32); 8] = [
    (0, 8),
    (i8::MIN as u128, 8),
    (0, 16),
    (i32::MIN as u128, 32),
    (0, 64),
    (i64::MIN as u128, 64),
    (0, 128),
    (i128::MIN as u128, 128),
];

type Roomy<'s> = Index<'s, 14_000>;

/// Checks the index around the ends of every span, and gives its shape and whether it has a seed.
fn check((least, bits): (u128, u32), ranges: &[(u128, u128, u16)], adjust: fn(&mut Shape)) -> (Shape, bool) {
    let greatest = u128::MAX >> (128 - bits);
    let span = |&(low, high, row): &(u128, u128, u16)| Span {
        low: low.wrapping_add(least),
        high: high.wrapping_add(least),
        row,
    };
    let spans: Vec<Span> = ranges.iter().map(span).collect();
    let mut shape = Shape::new(&spans, Type::new(least, bits), true);
    adjust(&mut shape);
    let index = Roomy::new(&spans, &shape);

    let ends = ranges.iter().flat_map(|&(low, high, _)| [low, high]).chain([0, greatest / 2, greatest]);
    let steps = [0, 1, u128::MAX, 1 << 8, 1 << 16, 1 << 32, 1 << 64, 1 << (bits - 1)];
    for number in ends.flat_map(|end| steps.map(|step| end.wrapping_add(step) & greatest)) {
        let expected = ranges.iter().find(|(low, high, _)| (*low..=*high).contains(&number));
        let found = index.find(&shape, index.seed, number.wrapping_add(least));
        match expected {
            Some(&(.., row)) => assert_eq!(found, row, "{number} among {ranges:?}"),
            None => assert!(ranges.iter().all(|&(.., row)| row < found), "{number} among {ranges:?}"),
        }
    }
    (shape, index.seed.is_some())
}

fn singles(numbers: impl IntoIterator<Item = u128>) -> Vec<(u128, u128, u16)> {
    numbers.into_iter().zip(0..).map(|(number, row)| (number, number, row)).collect()
}

fn random_ranges(rng: &mut Rng, bits: u32) -> Vec<(u128, u128, u16)> {
    let greatest = u128::MAX >> (128 - bits);
    let extent = rng.choice([3, 200, 1000, 4000, 1 << 20, u128::MAX]).unwrap().min(greatest);
    let start = [0, greatest - extent, (greatest - extent) / 2][rng.usize(..3)];
    let count = rng.choice([0, 1, 5, 40, 85, 254, 255, 256, 500]).unwrap();
    let mut ranges = match rng.u8(..6) {
        0 => singles((start..=start + extent).take(count)),
        _ => singles((0..count).map(|_| start + rng.u128(..=extent))),
    };
    for _ in 0..rng.choice([0, 0, 1, 3, 12]).unwrap() {
        let low = if rng.u8(..5) == 0 { 0 } else { start + rng.u128(..=extent) };
        let high = low.saturating_add(rng.choice([1, 99, 5000, u128::MAX]).unwrap()).min(greatest);
        ranges.insert(rng.usize(..=ranges.len()), (low, high, ranges.len() as u16));
    }
    if rng.u8(..4) == 0 {
        ranges.iter_mut().for_each(|(.., row)| *row /= 3);
    }
    ranges
}

#[test]
fn random_tables_reach_every_form() {
    let mut reached = HashSet::new();
    for seed in 0..600 {
        let mut rng = Rng::with_seed(seed);
        let ty = TYPES[rng.usize(..TYPES.len())];
        let (shape, has_seed) = check(ty, &random_ranges(&mut rng, ty.1), |_| {});
        assert_eq!(has_seed, shape.form != Form::Scan, "seed {seed}");
        reached.insert(format!(
            "{:?} {} {}",
            shape.form,
            shape.form == Form::Hash && shape.layout.pilots > 0,
            shape.rows_start.is_some()
        ));
    }
    assert_eq!(reached.len(), 7, "{reached:?}");
}

#[test]
fn numbers_with_a_pattern_get_a_hash() {
    for ty in &TYPES[4..] {
        let flags = singles((0..ty.1).map(|bit| 1 << bit));
        let shifts = (6..ty.1 - 9).step_by(3);
        let strides = shifts.flat_map(|shift| [80, 500].map(|count| singles((0..count).map(|n| n << shift))));
        for ranges in strides.chain([flags, singles((0..500).map(|n| n * 1000))]) {
            let (shape, has_seed) = check(*ty, &ranges, |_| {});
            assert!(shape.form == Form::Hash && has_seed, "{ranges:?}");
        }
    }
}

#[test]
fn a_search_without_seeds_falls_back_to_a_scan() {
    for count in [10, 300] {
        let (_, has_seed) =
            check(TYPES[3], &singles((0..count).map(|n| n << 20)), |shape| shape.layout.seeds = 0);
        assert!(!has_seed);
    }
}

#[test]
fn the_data_stays_within_its_allowance() {
    let mut rng = Rng::with_seed(1);
    for (count, extent) in
        (10..=500).flat_map(|count| [1000, 2000, 4000, 1 << 40].map(|extent| (count, extent)))
    {
        let numbers = (0..count).map(|row| (rng.u128(..extent), row));
        let spans: Vec<Span> = numbers.map(|(low, row)| Span { low, high: low, row }).collect();
        let shape = Shape::new(&spans, Type::new(0, 64), true);
        let bytes = shape.bytes;
        assert!(bytes <= 2048.max(16 * spans.len()), "{bytes} bytes for {count} numbers");
    }
}

#[test]
fn indexes_built_at_compile_time() {
    const fn class(code: i16) -> u16 {
        const SPANS: &[Span] =
            &Integer::<i16>::spans([(404, 404, 0), (400, 499, 1), (-3, -3, 2), (600, i16::MAX, 3)]);
        const SHAPE: Shape = Integer::<i16>::shape(SPANS);
        static INDEX: Index<{ SHAPE.bytes }> = Index::new(SPANS, &SHAPE);
        INDEX.find(&SHAPE, INDEX.seed, code as u128)
    }
    assert_eq!([404, 400, 499, -3, 600, i16::MAX].map(class), [0, 1, 1, 2, 3, 3]);
    assert!([399, 500, -4, 0, i16::MIN].map(class).iter().all(|&row| row > 3));
    const { assert!(class(404) == 0) };

    macro_rules! positions {
        ($integer:ty: $numbers:expr) => {{
            const SPANS: &[Span] = &Integer::<$integer>::positions(&$numbers);
            const SHAPE: Shape = Integer::<$integer>::shape_without_misses(SPANS);
            static INDEX: Index<{ SHAPE.bytes }> = Index::new(SPANS, &SHAPE);
            $numbers.map(|number: $integer| INDEX.position(&SHAPE, INDEX.seed, number as u128))
        }};
    }
    assert_eq!(positions!(i128: [i128::MAX, -1, 1 << 64, 0, i128::MIN]), [0, 1, 2, 3, 4]);
    assert_eq!(positions!(i8: [7, -128, 127]), [0, 1, 2]);
    assert_eq!(positions!(usize: [5, 6, 7]), [0, 1, 2]);
}

#[test]
#[should_panic = "a discriminant has another value"]
fn an_index_of_positions_refuses_a_number_twice() {
    let spans = [(7, 0), (9000, 1), (7, 2)].map(|(low, row)| Span { low, high: low, row });
    let _ = Roomy::new(&spans, &Shape::new(&spans, Type::new(0, 16), false));
}
