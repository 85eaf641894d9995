use std::pin::Pin;
use std::rc::Rc;

use dispatch_core::dispatch_enum;

#[dispatch_enum(with(equals = same_value, shared = shared_value), #[derive(Debug)] enum AnyCell { Small, Large { inner: Large } })]
trait Cell {
    fn get(&self) -> u32;
    fn add(&mut self, amount: u32);
    fn finish(self) -> u32;
    fn finish_boxed(self: Box<Self>) -> u32;
    fn add_pinned(self: Pin<&mut Self>, amount: u32);
    fn get_pinned(self: Pin<&Self>) -> u32;
    #[allow(clippy::needless_arbitrary_self_type)]
    fn get_spelt_out(self: &Self) -> u32 {
        self.get()
    }
    fn doubled(mut self) -> u32
    where
        Self: Sized,
    {
        self.add(self.get());
        self.finish()
    }
    fn forwarded(&self) -> &'static str {
        "trait"
    }
    #[dispatch(skip)]
    fn skipped(&self) -> &'static str {
        "trait"
    }
    fn equals(&self, _other: &Self) -> bool {
        false
    }
    fn shared(self: Rc<Self>) -> u32 {
        0
    }
    unsafe fn read(&self, pointer: *const u32) -> u32 {
        self.get() + unsafe { *pointer }
    }
    fn patterns(&self, _: u8, (a, b): (u32, u32), mut handler: u32, future: u32, r#type: u32) -> u32 {
        handler += a * b;
        self.get() + handler + future + r#type
    }
    extern "C" fn foreign(&self) -> u32 {
        self.get()
    }
}

fn same_value(one: &AnyCell, other: &AnyCell) -> bool {
    one.get() == other.get()
}

fn shared_value(cell: Rc<AnyCell>) -> u32 {
    cell.get()
}

#[derive(Debug)]
struct Scaled<const BY: u32>(u32);
type Small = Scaled<1>;
type Large = Scaled<100>;

impl<const BY: u32> Cell for Scaled<BY> {
    fn get(&self) -> u32 {
        self.0 * BY
    }
    fn add(&mut self, amount: u32) {
        self.0 += amount;
    }
    fn finish(self) -> u32 {
        self.get() + 1
    }
    fn finish_boxed(self: Box<Self>) -> u32 {
        self.get() + 2
    }
    fn add_pinned(mut self: Pin<&mut Self>, amount: u32) {
        self.0 += amount;
    }
    fn get_pinned(self: Pin<&Self>) -> u32 {
        self.0 * BY
    }
    fn forwarded(&self) -> &'static str {
        "handler"
    }
    fn skipped(&self) -> &'static str {
        "handler"
    }
}

fn large(value: u32) -> AnyCell {
    AnyCell::Large { inner: Scaled(value) }
}

#[test]
fn every_receiver_reaches_the_handler() {
    for (mut cell, scale) in [(AnyCell::Small(Scaled(1)), 1), (large(1), 100)] {
        cell.add(1);
        Pin::new(&mut cell).add_pinned(1);
        assert_eq!(
            [cell.get(), Pin::new(&cell).get_pinned(), cell.get_spelt_out(), cell.foreign()],
            [3 * scale; 4]
        );
        assert_eq!(cell.finish(), 3 * scale + 1);
    }
    assert_eq!(Box::new(large(2)).finish_boxed(), 202);
    assert_eq!(AnyCell::Small(Scaled(4)).doubled(), 9);
}

#[test]
fn an_override_runs_unless_the_method_is_skipped() {
    assert_eq!((large(1).forwarded(), large(1).skipped()), ("handler", "trait"));
}

#[test]
fn with_calls_the_given_function() {
    assert!(large(1).equals(&AnyCell::Small(Scaled(100))));
    assert!(!large(1).equals(&large(2)));
    assert_eq!(Rc::new(large(3)).shared(), 300);
}

#[test]
fn unsafe_functions_and_argument_patterns_are_forwarded() {
    assert_eq!(unsafe { large(1).read(&5) }, 105);
    assert_eq!(large(1).patterns(0, (2, 3), 1, 10, 20), 137);
}

#[test]
fn an_unsafe_trait_is_implemented_when_vouched_for() {
    /// # Safety
    /// `size` is not zero.
    #[dispatch_enum]
    unsafe trait Sure {
        fn size(&self) -> usize;
    }
    unsafe impl Sure for u16 {
        fn size(&self) -> usize {
            2
        }
    }
    #[dispatch_enum(unsafe(Sure))]
    enum AnySure {
        Short(u16),
    }
    assert_eq!(AnySure::Short(0).size(), 2);
}

#[test]
fn an_enum_without_variants_implements_the_trait() {
    #[dispatch_enum(kind(NoKind), set(NoSet), enum Nothing {})]
    trait Full {
        fn by_reference(&self) -> u8;
        fn by_value(self) -> u8;
        fn pinned(self: Pin<&mut Self>) -> u8;
    }
    let mut nothing: Option<Nothing> = None;
    assert_eq!(nothing.as_ref().map(Full::by_reference), None);
    assert_eq!(nothing.as_mut().map(Pin::new).map(Full::pinned), None);
    assert_eq!(nothing.map(Full::by_value), None);
    assert_eq!(NoKind::ALL.map(|kind| NoSet {}.by_reference(kind)), []);
}
