//! The likely mistakes on a wrapper that derives `EnumMapping` itself.

use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use crate::syntax::attributes::has_attribute;
use support::diagnostics::Errors;
use support::options::attribute_entries;

/// Gives the positions of the shorthand variants that it has reported.
pub(crate) fn check(options: &Options, wrapper: &Wrapper, errors: &mut Errors) -> Vec<usize> {
    let mut reported: Vec<usize> = Vec::new();
    let Some(derive) = wrapper.derive("EnumMapping") else { return reported };
    let tables = attribute_entries(&wrapper.attributes, "mapping", &mut Errors::default());
    let has_any = |words: [&str; 2]| tables.iter().flatten().any(|entry| words.contains(&&*entry.word));
    if let Some(kind) = options.kind.as_ref().filter(|_| !tables.is_empty()) {
        let message = format!(
            "every `#[mapping]` moves to the kind `{}`, so this derive gets no table; \
             remove it, or remove `kind(..)` to keep the tables on `{}`",
            kind.name, wrapper.name
        );
        errors.warn(&derive, message);
        return reported;
    }
    // Such a table builds each variant from its key alone, so it could not fill a field.
    let needs_units = has_any(["rename_all", "by_discriminant"]) && !has_any(["to_only", "by_name"]);
    if !needs_units || !wrapper.has_constant_handler() {
        return reported;
    }
    for (position, variant) in wrapper.variants.iter().enumerate() {
        if !variant.is_shorthand || has_attribute(&variant.attributes, "mapping") {
            continue;
        }
        let name = &variant.name;
        let message = format!(
            "`{name}` has no handler, so it is short for `{name}({name})`, which the table cannot build; \
             add `#[dispatch(handler = ..)]`"
        );
        errors.at(name, message);
        reported.push(position);
    }
    reported
}
