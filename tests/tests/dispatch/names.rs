use dispatch_core::dispatch_enum;

use self::second::Speak as Shout;

#[dispatch_enum(first::Speak, Shout)]
enum AnyAnimal {
    #[cfg(any())]
    Missing(NoSuchType),
    #[cfg(test)]
    Dog,
    #[cfg_attr(all(), cfg_attr(not(any()), dispatch(deref)), allow(dead_code))]
    Kennel(Box<Dog>),
}

mod first {
    #[dispatch_core::dispatch_enum]
    pub trait Speak {
        #[cfg(any())]
        fn missing(&self) -> NoSuchType;
        fn speak(&self, #[cfg(any())] missing: NoSuchType) -> &'static str;
    }
}

mod second {
    #[dispatch_core::dispatch_enum]
    pub(super) trait Speak {
        fn speak(&self) -> &'static str;
        #[deprecated]
        fn whisper(&self) -> &'static str {
            "hush"
        }
    }
}

struct Dog;

impl Dog {
    fn speak(&self) -> &'static str {
        "inherent"
    }
}

impl first::Speak for Dog {
    fn speak(&self) -> &'static str {
        "first"
    }
}

impl Shout for Dog {
    fn speak(&self) -> &'static str {
        "second"
    }
}

#[test]
fn each_trait_of_one_name_gets_its_own_impl() {
    assert_eq!(Dog.speak(), "inherent");
    for animal in [AnyAnimal::Dog(Dog), AnyAnimal::Kennel(Box::new(Dog))] {
        assert_eq!((first::Speak::speak(&animal), Shout::speak(&animal)), ("first", "second"));
        #[expect(deprecated)]
        let whispered = animal.whisper();
        assert_eq!(whispered, "hush");
    }
}

#[test]
fn macro_rules_can_write_both_items() {
    macro_rules! declare {
        ($(#[$meta:meta])* $vis:vis $name:ident, $output:ty, $argument:ident, $body:block, $handler:ty, $listed:path) => {
            #[dispatch_enum]
            $vis trait $name {
                fn forwarded(&self, $argument: $output) -> $output $body
                $(#[$meta])*
                fn kept(&self) -> $output { 0 }
            }
            #[dispatch_enum($listed, kind(Kind), set(Set))]
            $vis enum Any { Only($handler) }
        };
    }
    declare!(
        #[dispatch(skip)]
        Double,
        u8,
        value,
        { value * 2 },
        Dog,
        Double
    );
    impl Double for Dog {
        fn kept(&self) -> u8 {
            1
        }
    }
    assert_eq!((Any::Only(Dog).forwarded(2), Any::Only(Dog).kept()), (4, 0));
    assert_eq!(Set { only: Dog }.forwarded(Kind::Only, 3), 6);
}

#[test]
fn a_skipped_macro_call_keeps_its_defaults() {
    macro_rules! constant {
        ($name:ident) => {
            fn $name(&self) -> u8 {
                7
            }
        };
    }
    #[dispatch_enum(enum AnyLucky { Dog })]
    trait Lucky {
        #[dispatch(skip)]
        constant!(lucky);
    }
    impl Lucky for Dog {}
    assert_eq!(AnyLucky::Dog(Dog).lucky(), 7);
}

mod shadowing {
    #[allow(unused_imports)]
    use std::fmt::*;

    use dispatch_core::dispatch_enum;

    #[dispatch_enum]
    trait Pointer {
        fn over_a_glob(&self) -> u8 {
            1
        }
    }
    #[dispatch_enum]
    trait Drop {
        fn over_the_prelude(&self) -> u8 {
            2
        }
    }
    #[dispatch_enum]
    trait Hash {
        fn over_a_derive(&self) -> u8 {
            3
        }
    }
    impl Pointer for () {}
    impl Drop for () {}
    impl Hash for () {}

    #[dispatch_enum(Pointer, Drop, Hash)]
    enum Any {
        Unit(()),
    }

    #[test]
    fn a_trait_may_hide_another_name() {
        let any = Any::from(());
        assert_eq!([any.over_a_glob(), any.over_the_prelude(), any.over_a_derive()], [1, 2, 3]);
    }
}

mod in_a_function {
    use dispatch_core::dispatch_enum;

    mod other {
        #[dispatch_core::dispatch_enum]
        pub trait Named {
            fn name(&self) -> &'static str {
                "other"
            }
        }
        impl Named for () {}

        pub use self::Named as Plain;
    }

    #[dispatch_enum]
    #[allow(dead_code)]
    trait Named {
        fn name(&self) -> &'static str {
            "module"
        }
    }
    impl Named for () {}

    #[allow(dead_code)]
    struct Plain;

    #[test]
    fn an_import_hides_the_modules_item() {
        use other::{Named, Plain};

        #[dispatch_enum(Named)]
        enum First {
            Unit(()),
        }
        #[dispatch_enum(Plain)]
        enum Second {
            Unit(()),
        }
        assert_eq!([Named::name(&First::Unit(())), Plain::name(&Second::Unit(()))], ["other"; 2]);
    }

    #[test]
    fn a_declaration_hides_the_modules_item_and_the_prelude() {
        #[dispatch_enum]
        trait Plain {
            fn plain(&self) -> u8 {
                1
            }
        }
        #[dispatch_enum]
        trait Extend {
            fn extended(&self) -> u8 {
                2
            }
        }
        impl Plain for () {}
        impl Extend for () {}

        #[dispatch_enum(Plain, Extend)]
        enum Any {
            Unit(()),
        }
        assert_eq!([Any::Unit(()).plain(), Any::Unit(()).extended()], [1, 2]);
    }
}

#[test]
fn with_finds_an_item_with_or_without_its_raw_prefix() {
    #[dispatch_enum(with(size = two), enum Any { Byte(u8) })]
    trait Measure {
        fn r#size(&self) -> u8 {
            1
        }
    }
    impl Measure for u8 {}
    fn two(_: &Any) -> u8 {
        2
    }
    assert_eq!((Any::Byte(0).size(), 0.size()), (2, 1));
}

#[test]
fn a_unit_struct_may_be_named_kind() {
    #[allow(non_camel_case_types)]
    struct kind;
    #[dispatch_enum(kind(Kind), enum Any { Lower(kind) })]
    #[allow(dead_code)]
    trait Marked {}
    impl Marked for kind {}
    assert!(Any::from(kind).kind() == Kind::Lower);
}
