//! Shows that lookups allocate nothing, whether they hit or miss.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use crate::inputs::{self, Workload};
use crate::tables::TABLES;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: both calls go on to `System` unchanged, and counting does not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn counted<T>(work: impl FnOnce() -> T) -> (T, usize) {
    let before = ALLOCATIONS.get();
    (work(), ALLOCATIONS.get() - before)
}

pub fn report() {
    let (mut lookups, mut allocations) = (0, 0);
    for table in TABLES {
        let (lines, for_inputs) = counted(|| inputs::lines(table.keys, table.ignore_case, Workload::Mixed));
        assert!(for_inputs > 0, "the counter does not count");
        let inputs: Vec<&str> = lines.lines().collect();
        let mut answers = vec![0; inputs.len()];
        for answer in [table.ours, table.ours_kept] {
            allocations += counted(|| answer(&inputs, &mut answers)).1;
            lookups += inputs.len();
        }
    }
    println!("\n### Allocations\n\n{allocations} in {lookups} lookups, with errors dropped and kept.");
    assert_eq!(allocations, 0);
}
