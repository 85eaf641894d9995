//! The traits are in one crate, the handlers in a second, and the enum is here.

use std::io::Write;
use std::process::ExitCode;

use dispatch_core::dispatch_enum;
use dispatch_examples::{Fallible, run_with_arguments};
use plugin_api::{Filter, Load};
use plugin_filters::{EXTENSIONS, Upper, WordCount};

const USAGE: &str = "usage: plugins [FILTER [WORD]...]
Applies a filter to the words, or lists the filters.";
const DEFAULT_TEXT: &str = "tables made at compile time";

#[dispatch_enum(Filter, Load, kind(Plugin))]
#[mapping(name: str, rename_all = "kebab-case", ignore_case)]
enum AnyFilter {
    Upper,
    WordCount,
    /// Any other name is looked for among the extensions.
    #[mapping(name = _)]
    #[dispatch(deref)]
    Extension(Box<dyn Filter>),
}

fn names() -> Vec<&'static str> {
    let built_in = Plugin::ALL.into_iter().filter_map(|plugin| plugin.try_to_name().ok());
    built_in.chain(EXTENSIONS.iter().map(|extension| extension.name)).collect()
}

fn filter(arguments: &[&str], out: &mut dyn Write) -> Fallible {
    let [name, words @ ..] = arguments else { return Ok(writeln!(out, "{}", names().join("\n"))?) };
    let name = name.trim();
    let filter: AnyFilter = Plugin::from_name(name)
        .load(name, EXTENSIONS)
        .ok_or_else(|| format!("unknown filter {name:?}; accepted: {}", names().join(", ")))?;
    let text = if words.is_empty() { DEFAULT_TEXT.to_owned() } else { words.join(" ") };
    Ok(writeln!(out, "{}", filter.apply(&text))?)
}

fn main() -> ExitCode {
    run_with_arguments(USAGE, filter)
}
