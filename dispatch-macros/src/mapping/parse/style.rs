//! The rules that turn a variant's name into an external one.
//!
//! Users store what these rules write, so their results must never change.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase,
};
use syn::LitStr;

use crate::support::diagnostics::{Errors, suggestion};

pub(crate) type Style = fn(&str) -> String;

const STYLES: [(&str, Style); 8] = [
    ("lowercase", str::to_lowercase),
    ("UPPERCASE", str::to_uppercase),
    ("PascalCase", str::to_upper_camel_case),
    ("camelCase", str::to_lower_camel_case),
    ("snake_case", str::to_snake_case),
    ("SCREAMING_SNAKE_CASE", str::to_shouty_snake_case),
    ("kebab-case", str::to_kebab_case),
    ("SCREAMING-KEBAB-CASE", str::to_shouty_kebab_case),
];

pub(super) fn parse_style(name: &LitStr, errors: &mut Errors) -> Option<Style> {
    let given = name.value();
    let style = STYLES.iter().find(|(known, _)| *known == given);
    if style.is_none() {
        errors.at(
            name,
            format!("unknown style {given:?}; {}", suggestion(&given, &STYLES.map(|(known, _)| known))),
        );
    }
    style.map(|(_, style)| *style)
}

#[derive(Default)]
pub(crate) struct Naming {
    pub(crate) strip_prefix: Option<LitStr>,
    pub(crate) strip_suffix: Option<LitStr>,
    pub(crate) style: Option<Style>,
    pub(crate) prefix: Option<LitStr>,
    pub(crate) suffix: Option<LitStr>,
}

impl Naming {
    /// Strips, changes case, then adds. Gives `None` if stripping leaves nothing.
    pub(crate) fn apply(&self, name: &str) -> Option<String> {
        let value = |affix: &Option<LitStr>| affix.as_ref().map(LitStr::value).unwrap_or_default();
        let name = name.strip_prefix(&value(&self.strip_prefix)).unwrap_or(name);
        let name = name.strip_suffix(&value(&self.strip_suffix)).unwrap_or(name);
        let styled = self.style.map_or_else(|| name.to_owned(), |style| style(name));
        (!name.is_empty()).then(|| value(&self.prefix) + &styled + &value(&self.suffix))
    }
}
