use std::num::NonZeroU8;

use dispatch_core::hook::{Description, Key, Output};
use dispatch_core::{EnumMapping, dispatch_enum};

use crate::Refusal;

/// `kind`, `value`, `reads`, `writes`, and `arguments` followed by `options`.
type Facts = (&'static str, &'static str, bool, bool, &'static str);

/// All that a macro is told.
trait Told {
    const DESCRIPTION: &'static Description;
    const FACTS: Facts;
}

trait Codec: Sized {
    fn read(text: &str) -> Result<Self, String>;
    fn write(&self) -> Result<String, String>;
}

mod library {
    macro_rules! told {
        (
            target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
            generics: [$($generics:tt)*], arguments: [$($arguments:tt)*], bounds: [$($bounds:tt)*],
            reads: $reads:tt, writes: $writes:tt, options: [$($options:tt)*], $($rest:tt)*
        ) => {
            impl<$($generics)*> Told for $target where $($bounds)* {
                const DESCRIPTION: &'static Description = <$table>::DESCRIPTION;
                const FACTS: Facts =
                    (stringify!($kind), stringify!($value), $reads, $writes, stringify!($($arguments)* $($options)*));
            }
        };
    }
    pub(crate) use told;
}

macro_rules! codec {
    (target: $target:ty, table: $table:ty, $($rest:tt)*) => {
        impl Codec for $target {
            fn read(text: &str) -> Result<Self, String> {
                <$table>::read(text.parse().unwrap()).map_err(|error| error.to_string())
            }

            fn write(&self) -> Result<String, String> {
                <$table>::write(self).map(|value| value.to_string()).map_err(|error| error.to_string())
            }
        }
    };
}

fn rows<T: Told>() -> Vec<(&'static str, &'static [Key], bool, Output)> {
    let entries = T::DESCRIPTION.entries.iter();
    entries.map(|entry| (entry.variant, entry.accepts, entry.captures, entry.output)).collect()
}

#[test]
fn a_string_table_is_described() {
    const GOLD: &str = "gold";

    /// What a customer pays.
    ///
    ///     indented
    #[derive(EnumMapping)]
    #[mapping(wire: str, rename_all = "lowercase", trim, reject = "none", derive(library::told(any tokens)))]
    #[allow(dead_code)]
    enum Plan<'a, T: Copy>
    where
        T: Default,
    {
        /** Costs nothing. */
        r#Free,
        #[mapping(wire = GOLD | "au")]
        Gold,
        #[mapping(to(wire = if *_0 { "on" } else { "off" }), skip(wire))]
        Switch(bool, T),
        #[mapping(skip(wire))]
        Secret,
        #[mapping(wire = _)]
        Other(&'a str),
    }

    let description = Plan::<u8>::DESCRIPTION;
    assert_eq!((description.name, description.doc), ("Plan", "What a customer pays.\n\n    indented"));
    assert_eq!((description.trim, description.ignore_case, description.domain), (true, false, Key::Any));
    assert_eq!(
        (description.rejects, description.entries[0].doc),
        (&[Key::Text("none")][..], "Costs nothing.")
    );
    let expected: [(_, &[Key], _, _); 5] = [
        ("Free", &[Key::Text("free")], false, Output::Constant(Key::Text("free"))),
        ("Gold", &[Key::Text("gold"), Key::Text("au")], false, Output::Constant(Key::Text("gold"))),
        ("Switch", &[], false, Output::Computed),
        ("Secret", &[], false, Output::Missing),
        ("Other", &[Key::Any], true, Output::Captured),
    ];
    assert_eq!(rows::<Plan<u8>>(), expected);
    assert_eq!(Plan::<u8>::FACTS, ("text", "str", false, true, "'a, T, any tokens"));
}

#[test]
fn numbers_are_described_by_their_values() {
    const LIMIT: u32 = 9;

    #[derive(EnumMapping)]
    #[mapping(code: u32, by_discriminant, newtype(Code), derive(library::told))]
    #[mapping(old: std::ffi::c_short, integer, from_only, derive(library::told))]
    enum Level {
        #[mapping(old = ..0)]
        Low = 1 + 1,
        #[mapping(code = 1 << 31 | 3..LIMIT, to(code = u32::MAX), old = 7..)]
        High,
    }

    let expected: [(_, &[Key], _, _); 2] = [
        ("Low", &[Key::Number(2)], false, Output::Constant(Key::Number(2))),
        (
            "High",
            &[Key::Number(1 << 31), Key::Range(3, 8)],
            false,
            Output::Constant(Key::Number(u32::MAX.into())),
        ),
    ];
    assert_eq!(rows::<Code>(), expected);
    assert_eq!((Code::DESCRIPTION.name, Code::FACTS), ("Code", ("integer", "u32", true, true, "")));

    let expected: [(_, &[Key], _, _); 2] = [
        ("Low", &[Key::Range(-32_768, -1)], false, Output::Missing),
        ("High", &[Key::Range(7, 32_767)], false, Output::Missing),
    ];
    assert_eq!(rows::<Level>(), expected);
    assert_eq!((Level::DESCRIPTION.domain, Level::FACTS.3), (Key::Range(-32_768, 32_767), false));
}

#[test]
fn read_and_write_fail_with_our_errors_under_any_other() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(code: u8, error = Refusal, derive(codec))]
    enum Retry {
        #[mapping(code = times @ 0..5, from(code = Times(NonZeroU8::new(times).ok_or(Refusal::Zero)?)))]
        #[mapping(to(code = _0.get()))]
        Times(NonZeroU8),
        Never,
    }

    assert_eq!(Retry::read("2").unwrap().write().as_deref(), Ok("2"));
    assert_eq!(Retry::read("7").unwrap_err(), "unknown value 7 for `Retry` in table `code`; accepted: 0..5");
    assert!(Retry::read("0").unwrap_err().starts_with("unknown value 0 "));
    assert_eq!(Retry::Never.write().unwrap_err(), "`Retry::Never` has no value in table `code`");
    assert_eq!(
        (Retry::try_from_code(0), Retry::Never.try_to_code()),
        (Err(Refusal::Zero), Err(Refusal::Missing))
    );
}

#[test]
fn a_kind_is_served_with_its_wrappers_docs() {
    #[dispatch_enum(kind(Width))]
    #[mapping(bits: u8, derive(codec, library::told))]
    enum Number {
        /// One byte.
        #[mapping(bits = 8 | _)]
        Narrow(u8),
        #[mapping(bits = 16)]
        Wide(u16),
    }

    assert_eq!(Width::read("9"), Ok(Number::from(1_u8).kind()));
    assert_eq!(Width::Narrow.write().as_deref(), Ok("8"));
    assert_eq!(Width::DESCRIPTION.entries[0].doc, "One byte.");
    assert_eq!((Width::DESCRIPTION.doc, Width::DESCRIPTION.entries[1].doc), ("", ""));
}

mod ours {
    macro_rules! serve {
        (target: $target:ty, $($rest:tt)*) => {
            impl $target {
                const IS_SERVED: bool = true;
            }
        };
    }

    pub(super) use serve as Postgres;
}

#[test]
fn a_macro_may_be_called_like_the_postgres_derive() {
    use ours::Postgres as postgres;

    #[derive(EnumMapping)]
    #[mapping(a: str, by_name, derive(postgres))]
    #[mapping(b: u8, by_discriminant, newtype(Stored), derive(ours::Postgres))]
    enum Status {
        Paid,
    }

    assert_eq!([Status::IS_SERVED, Stored::IS_SERVED], [true, true]);
}
