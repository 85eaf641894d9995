//! Programs in editions older than that of the macros.

use dispatch_tests::Scratch;

/// In the 2021 edition `gen` is an ordinary name, although it is a keyword in that of the macros.
const SOURCE: &str = r#"
    pub mod gen {
        #[derive(Debug, PartialEq)]
        pub enum Cache { Stale { gen: u32 }, Young(u32), Empty }
        pub const LAST: u8 = 9;
    }

    #[derive(Debug, PartialEq, dispatch_core::EnumMapping)]
    #[mapping(gen: gen::Cache, two_way, code: u8, age: u32, to_only)]
    pub enum Entry {
        #[mapping(gen = Stale { gen }, age = *gen)]
        Old { gen: u32 },
        #[mapping(gen = gen::Cache::Young(gen), code = gen @ 0..gen::LAST, to(code = 0))]
        New(u32),
        #[mapping(gen = Empty, code = gen::LAST)]
        Gone,
    }

    #[test]
    fn it_is_a_field_a_binding_a_module_and_a_table() {
        assert_eq!(Entry::from_gen(gen::Cache::Stale { gen: 3 }).try_to_age(), Ok(3));
        assert_eq!(Entry::Old { gen: 4 }.into_gen(), gen::Cache::Stale { gen: 4 });
        assert_eq!([2, 9].map(Entry::try_from_code), [Ok(Entry::New(2)), Ok(Entry::Gone)]);
    }
"#;

#[test]
fn gen_is_a_name() {
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "older", "2021", "dispatch-core", SOURCE);
    let output = scratch.run(&["test", "--lib"], &[]);
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("1 passed"), "{report}{}", String::from_utf8_lossy(&output.stderr));
}

/// In this edition the path in a `use` starts at the crate's root.
const SOURCE_2015: &str = r#"
    extern crate dispatch_core;

    pub mod inner {
        use dispatch_core as renamed;
        use dispatch_core::EnumMapping;

        #[derive(EnumMapping)]
        #[mapping(crate = renamed, name: str, by_name)]
        pub enum Light { Red }
    }

    #[test]
    fn it_is_found() {
        assert_eq!(inner::Light::Red.to_name(), "Red");
    }
"#;

#[test]
fn the_path_to_the_crate_starts_beside_the_enum() {
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "oldest", "2015", "dispatch-core", SOURCE_2015);
    let output = scratch.run(&["test", "--lib"], &[]);
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("1 passed"), "{report}{}", String::from_utf8_lossy(&output.stderr));
}
