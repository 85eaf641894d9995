//! One fixture with every feature builds without a warning in every kind of codebase.

use dispatch_tests::{Scratch, cargo};

const FIXTURE: &str = include_str!("../fixtures/everything.rs");

const HEADER: &str = r#"//! The fixture in each setting.
#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, unused_qualifications, unreachable_pub, rust_2018_idioms)]
#![deny(trivial_casts, trivial_numeric_casts, unused_results, single_use_lifetimes, unused_lifetimes)]
#![deny(clippy::all, clippy::pedantic, clippy::nursery)]
#[cfg(feature = "std")]
extern crate std;
macro_rules! countable {
    (target: $target:ty, table: $table:ty, $($rest:tt)*) => {
        impl $target {
            /// From a macro on the hook.
            pub const COUNT: usize = <$table>::DESCRIPTION.entries.len();
        }
    };
}
"#;

const SHADOWS: &str = "
    #[allow(dead_code, unreachable_pub, missing_docs, non_snake_case, non_upper_case_globals)]
    mod shadows {
        pub struct Option; pub struct Box; pub struct Vec; pub struct Iterator; pub struct Default;
        pub struct From; pub struct Into; pub struct TryFrom; pub struct AsRef; pub struct Sized;
        pub struct Some; pub struct Table; pub struct Row; pub struct Value; pub struct Left;
        pub type Result<T> = T;
        pub mod core {} pub mod std {} pub mod dispatch_core {}
    }
    #[allow(unused_imports, clippy::wildcard_imports, clippy::enum_glob_use)]
    use self::{shadows::*, Ours::*};
";

fn source() -> String {
    format!(
        "{HEADER}
        /// Without a prelude.
        #[no_implicit_prelude]
        pub mod bare {{ {FIXTURE} }}
        /// With other things under the prelude's names.
        pub mod shadowed {{ {SHADOWS} {FIXTURE} }}
        /// Written by a macro.
        pub mod from_macro {{
            macro_rules! fixture {{ () => {{ {FIXTURE} }}; }}
            fixture!();
        }}
        /// Inside a function.
        #[allow(dead_code, unreachable_pub, clippy::too_many_lines)]
        pub const fn local() {{ {FIXTURE} }}
        "
    )
}

fn assert_clean(name: &str, edition: &str, dependency: &str, source: &str, feature_sets: &[&str]) {
    let has_clippy =
        cargo().args(["clippy", "--version"]).output().is_ok_and(|output| output.status.success());
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), name, edition, dependency, source);
    for features in feature_sets {
        let output = scratch.run(&[if has_clippy { "clippy" } else { "check" }, "--features", features], &[]);
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && report.is_empty(), "with features [{features}]:\n{report}");
    }
}

#[test]
fn with_each_combination_of_features() {
    assert_clean("clean-2024", "2024", "dispatch-core", &source(), &["", "std", "serde", "std,serde"]);
}

#[test]
fn deprecation_is_allowed_only_where_it_can_occur() {
    let source = "#![forbid(deprecated)]
        #[dispatch_core::dispatch_enum(std::fmt::Debug, kind(Kind), set(Set))]
        #[mapping(name: str, by_name)]
        pub enum Any { Byte(u8) }";
    assert_clean("clean-forbid", "2024", "dispatch-core", source, &[""]);
}

#[test]
fn on_the_older_edition() {
    assert_clean("clean-2021", "2021", "dispatch-core", &source(), &["", "std,serde"]);
}

#[test]
fn with_a_renamed_dependency() {
    let source = source()
        .replace("::dispatch_core::dispatch_enum(", "::renamed::dispatch_enum(crate = ::renamed, ")
        .replace("::dispatch_core::EnumMapping)]", "::renamed::EnumMapping)] #[mapping(crate = ::renamed)]");
    assert_clean("clean-renamed", "2024", "renamed", &source, &["std,serde"]);
}
