use dispatch_core::dispatch_enum;
use test_contracts::{Counters, Direction, Health, Up, left, right};
use test_handlers::{Carrier, Van};

/// Not the `Message` of the traits, which bring their own.
struct Message;

#[dispatch_enum(remote = test_contracts::Plain)]
trait Scale<T> {
    fn weigh(&self, item: T) -> u32;
}

#[dispatch_enum(Carrier, Health, left::Named, right::Named, test_contracts::globbed::Echo, Scale<u8>, kind(Size), set(Fleet))]
enum AnyVan {
    Small(Van<1>),
    #[cfg(feature = "legacy")]
    Large(Van<2>),
}

fn large() -> AnyVan {
    Van::<2>(["a", "b", "c"].map(String::from).to_vec()).into()
}

#[test]
fn signatures_resolve_without_imports() {
    use test_contracts::model;
    let Message = Message;
    assert_eq!(large().deliver(model::Message("abc".into()), model::Priority(1)), model::Receipt(7));
    assert_eq!(large().patience().as_secs(), 2);
    assert_eq!(large().stops().collect::<Vec<_>>(), ["a", "b"]);
    assert_eq!(test_contracts::globbed::Echo::echo(&large()).0, "2");
    assert!(large().is_up());
}

#[test]
fn cfg_follows_the_crate_that_wrote_it() {
    assert_eq!((large().audit(), large().label()), ("audited", "courier"));
}

#[test]
fn twin_traits_from_one_macro_stay_apart() {
    assert_eq!((left::Named::name(&large()), right::Named::name(&large())), ("left", "right"));
    let fleet = Fleet { small: Van(Vec::new()), large: Van(Vec::new()) };
    assert_eq!((fleet.left_named_name(Size::Small), fleet.right_named_name(Size::Large)), ("left", "right"));
}

#[test]
fn a_description_stands_for_a_foreign_trait() {
    assert_eq!(test_contracts::Plain::weigh(&large(), 4), 8);
    assert_eq!(large().weigh(5), 10);
}

#[test]
fn a_set_on_the_older_edition_returns_borrows() {
    assert_eq!(Counters { up: Up(10) }.count(Direction::Up, &[1, 2]).collect::<Vec<_>>(), [11, 12]);
    assert_eq!(Counters { up: Up(10) }.r#gen(Direction::Up, 1), 2);
}
