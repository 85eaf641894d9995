use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Keyed {
    type Key: Ord;
}

#[dispatch_enum]
trait Store: Keyed {
    type Error;
    type View<'a>
    where
        Self: 'a;
    type Wrapped<T>;
    const LIMIT: usize;
    const TAG: &'static str = "trait";
    #[dispatch(skip)]
    const KEPT: u8 = 0;

    fn open(size: u8) -> Self;
    fn find(&self, key: Self::Key) -> Result<Self::View<'_>, Self::Error>;
    fn wrap<T>(&self, value: T) -> <Self as Store>::Wrapped<T>;
}

struct Shelf<const ID: usize>(Vec<u8>);

impl<const ID: usize> Keyed for Shelf<ID> {
    type Key = usize;
}

impl<const ID: usize> Store for Shelf<ID> {
    type Error = usize;
    type View<'a> = &'a [u8];
    type Wrapped<T> = (usize, T);
    const LIMIT: usize = ID * 10;
    const TAG: &'static str = "shelf";
    const KEPT: u8 = 1;

    fn open(size: u8) -> Self {
        Self((0..size).collect())
    }
    fn find(&self, key: usize) -> Result<&[u8], usize> {
        self.0.get(key..).ok_or(ID)
    }
    fn wrap<T>(&self, value: T) -> (usize, T) {
        (ID, value)
    }
}

#[dispatch_enum(Store, Keyed)]
enum AnyStore {
    Error(Shelf<1>),
    #[dispatch(primary)]
    Main(Shelf<2>),
}

#[test]
fn associated_types_are_the_handlers() {
    let store = AnyStore::Error(Shelf::open(3));
    assert_eq!((store.find(1), store.find(9)), (Ok(&[1, 2][..]), Err(1)));
    assert_eq!(store.wrap('x'), (1, 'x'));
}

#[test]
fn the_primary_variant_provides_what_has_no_self() {
    assert!(matches!(AnyStore::open(1), AnyStore::Main(_)));
    assert_eq!((AnyStore::LIMIT, AnyStore::TAG, AnyStore::KEPT), (20, "shelf", 0));
}

#[test]
fn without_a_primary_the_default_or_with_does() {
    #[dispatch_enum]
    trait Limits {
        type Unit;
        const LOW: u8 = 1;
        const HIGH: u8;
        fn unit() -> Self::Unit;
    }
    impl Limits for u8 {
        type Unit = ();
        const LOW: u8 = 2;
        const HIGH: u8 = 3;
        fn unit() {}
    }
    #[dispatch_enum(Limits, with(HIGH = u8::MAX, Limits::unit = String::new, Unit = String))]
    enum AnyLimits {
        _Byte(u8),
    }
    assert_eq!((AnyLimits::LOW, AnyLimits::HIGH, AnyLimits::unit()), (1, 255, String::new()));
}

#[test]
fn generic_handlers_share_a_supertraits_type() {
    #[dispatch_enum]
    trait Smallest: Keyed {
        fn smallest(&self) -> Self::Key;
    }
    impl<const ID: usize> Smallest for Shelf<ID> {
        fn smallest(&self) -> usize {
            ID
        }
    }
    #[dispatch_enum(Keyed, Smallest)]
    enum Pair<A, B> {
        First(A),
        Second(B),
    }
    let pairs = [Pair::First(Shelf::<1>::open(0)), Pair::Second(Shelf::<2>::open(0))];
    assert_eq!(pairs.map(|pair| pair.smallest()), [1, 2]);
}

#[test]
fn one_handler_type_may_stand_twice_or_beside_a_trait_object() {
    #[dispatch_enum(std::iter::Iterator)]
    enum Twice<'a, I> {
        Own(I),
        #[dispatch(deref)]
        Lent(&'a mut I),
    }
    assert_eq!(Twice::Own(0..2).chain(Twice::Lent(&mut (2..4))).sum::<u8>(), 6);

    #[dispatch_enum(std::iter::Iterator)]
    enum Open<T> {
        Once(std::iter::Once<T>),
        #[dispatch(deref)]
        Any(Box<dyn Iterator<Item = T>>),
    }
    assert_eq!(Open::Once(std::iter::once(1)).chain(Open::Any(Box::new(2..4))).sum::<u8>(), 6);
}

#[test]
fn a_generic_handler_may_lend() {
    #[dispatch_enum(Keyed, Lend)]
    enum Lender<T> {
        Known(Shelf<1>),
        Other(T),
    }
    #[dispatch_enum]
    trait Lend: Keyed {
        type View<'a>
        where
            Self: 'a;
        fn view(&self) -> Self::View<'_>;
    }
    impl<const ID: usize> Lend for Shelf<ID> {
        type View<'a> = &'a [u8];
        fn view(&self) -> &[u8] {
            &self.0
        }
    }
    assert_eq!(
        [Lender::Known(Shelf(vec![1])), Lender::Other(Shelf::<2>(vec![2]))].map(|lender| lender.view()[0]),
        [1, 2]
    );
}

#[test]
fn with_takes_any_type_and_prefers_the_qualified_name() {
    #[dispatch_enum]
    trait First {
        type Table;
        const SIZE: u8;
        fn name(&self) -> u8;
    }
    #[dispatch_enum]
    trait Second {
        fn name(&self) -> u8;
    }
    #[dispatch_enum(First, Second, with(Table = Result<u8, ()>, SIZE = 1 + 2, name = general, Second::name = special))]
    enum Any {
        Unit(()),
    }
    fn general(_: &Any) -> u8 {
        1
    }
    fn special(_: &Any) -> u8 {
        2
    }
    assert_eq!((First::name(&Any::Unit(())), Second::name(&Any::Unit(()))), (1, 2));
    assert_eq!(<Any as First>::Table::Ok(Any::SIZE), Ok(3));
}
