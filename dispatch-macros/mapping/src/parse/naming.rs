//! The rules that turn a variant's name into an external one.
//!
//! Users store what these rules write, so their results must never change.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase, ToTitleCase,
    ToTrainCase, ToUpperCamelCase,
};
use support::diagnostics::{Errors, suggestion};
use support::options::Entry;
use syn::LitStr;

type Rename = fn(&str) -> String;

#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(crate) name: &'static str,
    own: Rename,
    /// What serde's style of this name does, if it has one.
    pub(crate) serde: Option<Rename>,
}

const fn style(name: &'static str, own: Rename, serde: Option<Rename>) -> Style {
    Style { name, own, serde }
}

const STYLES: [Style; 10] = [
    style("lowercase", str::to_lowercase, Some(str::to_ascii_lowercase)),
    style("UPPERCASE", str::to_uppercase, Some(str::to_ascii_uppercase)),
    style("PascalCase", str::to_upper_camel_case, Some(str::to_owned)),
    style("camelCase", str::to_lower_camel_case, Some(with_lower_start)),
    style("snake_case", str::to_snake_case, Some(|name| at_capitals(name, "_").to_ascii_lowercase())),
    style(
        "SCREAMING_SNAKE_CASE",
        str::to_shouty_snake_case,
        Some(|name| at_capitals(name, "_").to_ascii_uppercase()),
    ),
    style("kebab-case", str::to_kebab_case, Some(|name| at_capitals(name, "-").to_ascii_lowercase())),
    style(
        "SCREAMING-KEBAB-CASE",
        str::to_shouty_kebab_case,
        Some(|name| at_capitals(name, "-").to_ascii_uppercase()),
    ),
    style("Train-Case", str::to_train_case, None),
    style("Title Case", str::to_title_case, None),
];

fn with_lower_start(name: &str) -> String {
    let mut lowered: String = name.to_owned();
    if let Some(first) = lowered.get_mut(..1) {
        first.make_ascii_lowercase();
    }
    lowered
}

/// Puts `separator` before each capital but a leading one, and in place of each `_`.
fn at_capitals(name: &str, separator: &str) -> String {
    let mut words = String::new();
    for letter in name.chars() {
        if letter.is_uppercase() && !words.is_empty() {
            words.push('_');
        }
        words.push(letter);
    }
    words.replace('_', separator)
}

pub(super) fn parse_style(entry: &Entry, errors: &mut Errors) -> Option<Style> {
    let name = entry.string("snake_case", errors)?;
    let given = name.value();
    let style = STYLES.into_iter().find(|style| style.name == given);
    if style.is_none() {
        let hint = suggestion(&given, &STYLES.map(|style| style.name));
        errors.at(&name, format!("unknown style {given:?}; {hint}"));
    }
    style
}

/// Whether `words = "serde"` was written.
pub(super) fn parse_words(entry: &Entry, errors: &mut Errors) -> bool {
    let Some(rule) = entry.string("serde", errors) else { return false };
    if rule.value() != "serde" {
        errors.at(
            &rule,
            "the only other way to split words is serde's; write `words = \"serde\"`, or remove it",
        );
    }
    rule.value() == "serde"
}

#[derive(Default)]
pub(crate) struct Naming {
    pub(crate) strip_prefix: Option<LitStr>,
    pub(crate) strip_suffix: Option<LitStr>,
    pub(crate) style: Option<Style>,
    pub(crate) splits_as_serde: bool,
    pub(crate) prefix: Option<LitStr>,
    pub(crate) suffix: Option<LitStr>,
}

impl Naming {
    /// Strips, changes case, then adds. Gives `None` if stripping leaves nothing.
    pub(crate) fn apply(&self, name: &str) -> Option<String> {
        let value = |affix: &Option<LitStr>| affix.as_ref().map(LitStr::value).unwrap_or_default();
        let name = name.strip_prefix(&value(&self.strip_prefix)).unwrap_or(name);
        let name = name.strip_suffix(&value(&self.strip_suffix)).unwrap_or(name);
        let styled: String = match self.style {
            Some(Style { serde: Some(rename), .. }) if self.splits_as_serde => rename(name),
            Some(style) => (style.own)(name),
            None => name.to_owned(),
        };
        (!name.is_empty()).then(|| value(&self.prefix) + &styled + &value(&self.suffix))
    }

    /// Whether the names come out as those of constants do.
    pub(crate) fn gives_constants(&self) -> bool {
        self.style.is_some_and(|style| matches!(style.name, "UPPERCASE" | "SCREAMING_SNAKE_CASE"))
    }
}
