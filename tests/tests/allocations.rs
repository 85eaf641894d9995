//! Generated code allocates nothing of its own.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::{Display, Write};
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

use async_trait::async_trait;
use dispatch_core::dispatch_enum;

struct Counting;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

// SAFETY: every call goes to the system allocator unchanged.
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

/// The result of `work`, and how often it allocated.
fn counted<T>(work: impl FnOnce() -> T) -> (T, usize) {
    let before = ALLOCATIONS.get();
    (work(), ALLOCATIONS.get() - before)
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("no handler here waits"),
    }
}

#[dispatch_enum]
trait Work: Copy + Display + Into<u32> + Default {
    fn plain(&self) -> u32 {
        (*self).into()
    }
    fn pinned(self: Pin<&mut Self>) -> u32 {
        self.plain()
    }
    async fn awaited(&self) -> Result<Self, ()> {
        Ok(*self)
    }
    fn future(&self) -> impl Future<Output = Option<Self>> {
        async { Some(*self) }
    }
    fn items(&self) -> impl Iterator<Item = u32> {
        0..self.plain()
    }
    fn shown(&self) -> impl Display {
        *self
    }
}

#[dispatch_enum]
#[async_trait]
trait Boxing: Default {
    async fn boxed(&self) -> u8 {
        1
    }
    async fn build() -> Self {
        Self::default()
    }
}

impl Work for u8 {}
impl Work for u16 {}
impl Boxing for u8 {}
impl Boxing for u16 {}

#[dispatch_enum(Work, Boxing, std::fmt::Display, kind(Width), set(Numbers))]
#[derive(Clone, Copy)]
#[mapping(name: str, rename_all = "lowercase", ignore_case, trim)]
enum Number {
    Byte(u8),
    Word(u16),
}

impl Default for Number {
    fn default() -> Self {
        Self::Byte(0)
    }
}

impl From<Number> for u32 {
    fn from(number: Number) -> Self {
        number.plain()
    }
}

#[test]
fn forwarding_allocates_nothing() {
    let (mut number, numbers) = (Number::Word(4), Numbers { byte: 2, word: 3 });
    let mut text = String::with_capacity(8);
    let outcome = counted(|| {
        write!(text, "{}{}", number.shown(), numbers.shown(Width::Byte)).unwrap();
        let awaited =
            finish(number.awaited()).unwrap().plain() + finish(numbers.future(Width::Word)).unwrap().plain();
        awaited + number.items().sum::<u32>() + Pin::new(&mut number).pinned()
    });
    assert_eq!((outcome, text.as_str()), ((17, 0), "42"));
}

#[test]
fn async_trait_boxes_once_as_the_handler_does() {
    assert_eq!(counted(|| finish(1_u8.boxed())), (1, 1));
    assert_eq!(counted(|| finish(Number::Byte(1).boxed())), (1, 1));
    assert_eq!(counted(|| finish(Numbers { byte: 2, word: 3 }.boxed(Width::Word))), (1, 1));
    assert_eq!(counted(|| finish(Width::Word.build()).kind()), (Width::Word, 1));
}

#[test]
fn lookups_and_their_errors_allocate_nothing() {
    let mut text = String::with_capacity(200);
    let outcome = counted(|| {
        write!(text, "{}", Width::try_from_name("long").unwrap_err()).unwrap();
        Width::try_from_name(" WORD ")
    });
    assert_eq!(outcome, (Ok(Width::Word), 0));
}
