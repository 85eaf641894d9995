//! Variants that hold nothing, and whose handler is a constant.

use std::pin::Pin;

use dispatch_core::{EnumMapping, Subset, dispatch_enum};

#[dispatch_enum]
trait Fee {
    fn fee(&self, cents: u32) -> u32;
    fn label(&self) -> &str {
        "other"
    }
    fn parts(&self) -> impl Iterator<Item = u32> {
        [self.fee(100)].into_iter()
    }
    fn consumed(self) -> u32
    where
        Self: Sized,
    {
        self.fee(200)
    }
    fn pinned(self: Pin<&Self>) -> u32 {
        self.fee(300)
    }
    fn boxed(self: Box<Self>) -> u32 {
        self.fee(400)
    }
    async fn later(&self) -> u32 {
        self.fee(500)
    }
}

struct Flat(u32);
struct Percent {
    rate: u32,
}
/// It has a destructor, so a plain `&` to it would not be `'static`.
struct Named(String, &'static str);

impl Percent {
    const TITHE: Self = Self { rate: 10 };
}

const FREE: Flat = Flat(0);

const fn cents(amount: u32) -> Flat {
    Flat(amount)
}

impl Fee for Flat {
    fn fee(&self, _: u32) -> u32 {
        self.0
    }
}
impl Fee for Percent {
    fn fee(&self, cents: u32) -> u32 {
        cents * self.rate / 100
    }
}
impl Fee for Named {
    fn fee(&self, _: u32) -> u32 {
        self.0.len() as u32
    }
    fn label(&self) -> &str {
        self.1
    }
}

#[tokio::test]
async fn a_plain_enum_implements_the_trait_and_keeps_its_derives() {
    #[dispatch_enum(Fee)]
    #[derive(Debug, Clone, Copy, PartialEq, Default, EnumMapping)]
    #[mapping(all)]
    #[mapping(name: str, rename_all = "lowercase")]
    enum Plan {
        #[dispatch(handler = cents(10 * 3))]
        Basic = 4,
        #[dispatch(handler = Percent { rate: 2 })]
        Pro,
        #[cfg_attr(test, dispatch(handler = FREE))]
        #[default]
        Trial,
        #[cfg(any())]
        #[dispatch(handler = Missing)]
        Gone,
        #[dispatch(handler = Named(String::new(), "gift"))]
        #[mapping(name = "present")]
        Gift,
    }
    assert_eq!(Plan::ALL.map(|plan| plan.fee(1000)), [30, 20, 0, 0]);
    assert_eq!((Plan::try_from_name("present").unwrap().label(), Plan::Pro as u8), ("gift", 5));
    let pro = Plan::Pro;
    let results = [
        pro.parts().sum(),
        pro.consumed(),
        Pin::new(&pro).pinned(),
        Box::new(pro).boxed(),
        pro.later().await,
    ];
    assert_eq!((results, Plan::default()), ([2, 4, 6, 8, 10], Plan::Trial));
}

#[test]
fn they_mix_with_ordinary_variants_and_need_no_field_in_the_set() {
    #[dispatch_enum(Fee, kind(Kind), set(Fees))]
    #[mapping(name: str, rename_all = "lowercase")]
    enum Any<T> {
        #[dispatch(handler = Flat(Self::BASE))]
        Basic,
        Percent,
        Other(T),
    }
    impl<T> Any<T> {
        const BASE: u32 = 7;
    }
    let fees = Fees { percent: Percent { rate: 5 }, other: Flat(1) };
    assert_eq!(Kind::ALL.map(|kind| fees.fee(kind, 100)), [7, 5, 1]);
    let subset = Subset::from_iter([Any::Basic, Any::from(Percent { rate: 3 }), Any::Other(Flat(2))]);
    assert_eq!(Kind::ALL.map(|kind| subset.get(kind).unwrap().fee(100)), [7, 3, 2]);
}

#[test]
fn the_handlers_type_gives_associated_items() {
    #[dispatch_enum]
    trait Unit {
        type Amount;
        const SYMBOL: char = '?';
        fn amount(&self) -> Self::Amount;
    }
    impl Unit for Flat {
        type Amount = u32;
        const SYMBOL: char = '$';
        fn amount(&self) -> u32 {
            self.0
        }
    }
    impl Unit for Percent {
        type Amount = u32;
        const SYMBOL: char = '%';
        fn amount(&self) -> u32 {
            self.rate
        }
    }
    #[dispatch_enum(Unit, kind(Kind))]
    enum Any {
        #[dispatch(handler = FREE as Flat)]
        Free,
        #[dispatch(handler = Percent::TITHE, primary)]
        Tithe,
    }
    assert_eq!((Kind::ALL.map(Kind::symbol), Any::SYMBOL), (['$', '%'], '%'));
    assert_eq!([Any::Free, Any::Tithe].map(|any| any.amount()), [0, 10]);
}

#[test]
fn the_trait_may_be_standard_or_of_another_crate() {
    use test_contracts::Health;
    use test_handlers::Van;
    #[dispatch_enum(std::fmt::Display)]
    enum Sign {
        #[dispatch(handler = "plus")]
        Plus,
        #[dispatch(handler = 2 - 3)]
        Minus,
    }
    #[dispatch_enum(Health)]
    enum Fleet {
        #[dispatch(handler = Van::<1>(Vec::new()))]
        Small,
        #[dispatch(handler = Van::<2>(Vec::new()))]
        Large,
    }
    assert_eq!(format!("{:>5}{}", Sign::Plus, Sign::Minus), " plus-1");
    assert_eq!([Fleet::Small.is_up(), Fleet::Large.is_up()], [false, true]);
}

#[test]
fn methods_and_constants_come_from_one_type() {
    #[dispatch_enum]
    trait Width {
        const BYTES: usize = 0;
        fn bytes(&self) -> usize;
    }
    struct Cell<T = u8>(T);
    impl<T> Width for Cell<T> {
        const BYTES: usize = size_of::<T>();
        fn bytes(&self) -> usize {
            size_of_val(&self.0)
        }
    }
    #[dispatch_enum(Width, kind(Kind))]
    enum Column {
        #[dispatch(handler = Cell(7))]
        Narrow,
    }
    assert_eq!((Column::Narrow.bytes(), Kind::Narrow.bytes()), (1, 1));
}

#[test]
fn the_derive_may_stand_above() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[dispatch_enum(std::fmt::Display)]
    #[mapping(code: u8)]
    enum Answer {
        #[mapping(code = 1)]
        #[dispatch(handler = "yes")]
        Yes,
    }
    assert_eq!(Answer::try_from_code(1).unwrap().to_string(), "yes");
}
