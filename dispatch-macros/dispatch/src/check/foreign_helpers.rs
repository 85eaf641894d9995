//! `#[serde(..)]` or its like on an enum, where only a derive of the kind or the set could mean it.

use crate::parse::companion::Companion;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use crate::spelling::{FOREIGN_HELPERS, PRELUDE_DERIVES};
use crate::syntax::attributes::{copied, named};
use support::diagnostics::Errors;
use support::text::text;

/// Reports each such attribute, and gives the names of those that no derive on the enum would take.
pub(crate) fn check(options: &Options, wrapper: &Wrapper, errors: &mut Errors) -> Vec<&'static str> {
    // A derive above the attribute cannot be seen from here, but it cannot serve shorthand variants either.
    let all_derives_show = wrapper.variants.iter().any(|variant| variant.is_shorthand);
    if !all_derives_show || !has_only_standard_derives(wrapper) {
        return Vec::new();
    }
    let Some((option, Companion { name, .. })) = deriving_companion(options) else { return Vec::new() };
    let mut strays = FOREIGN_HELPERS.to_vec();
    if options.payload.is_some() {
        strays.retain(|helper| *helper != "serde");
    }
    let problem = format!("this attribute stays on `{}`, which has no derive for it", wrapper.name);
    for stray in named(&wrapper.attributes, &strays) {
        let fixed = format!("{option}({name}, .., {})", text(stray));
        errors.at(stray, format!("{problem}; to give it to `{name}`, write `{fixed}`"));
    }
    for variant in &wrapper.variants {
        for stray in named(&variant.attributes, &strays) {
            let fixed = format!("#[dispatch({option}({}))]", text(stray));
            errors.at(stray, format!("{problem}; to give it to `{name}`, write `{fixed}`"));
        }
    }
    strays
}

/// The kind or the set, after its option's name, if it has derives.
fn deriving_companion(options: &Options) -> Option<(&'static str, &Companion)> {
    match (&options.kind, &options.set) {
        (Some(kind), _) if !kind.derives.is_empty() => Some(("kind", kind)),
        (_, Some(set)) if !set.derives.is_empty() => Some(("set", set)),
        _ => None,
    }
}

fn has_only_standard_derives(wrapper: &Wrapper) -> bool {
    let derives = text(&copied(&wrapper.attributes, &["derive"]));
    let mut words = derives.split(|letter: char| !letter.is_alphanumeric());
    words.all(|word| matches!(word, "" | "derive") || PRELUDE_DERIVES.contains(&word))
}
