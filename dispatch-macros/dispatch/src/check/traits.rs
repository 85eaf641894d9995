//! The rules for the attribute on a trait.

use syn::Attribute;

use crate::parse::options::Options;
use crate::parse::traits::Trait;
use crate::syntax::attributes::named;
use support::diagnostics::Errors;

/// `attributes` are the trait's own.
pub(crate) fn check(options: &Options, attributes: &[Attribute], declared: &Trait, errors: &mut Errors) {
    has_no_table(attributes, errors);
    for item in &declared.items {
        has_no_table(&item.attributes, errors);
    }
    remote_has_no_arguments(options, declared, errors);
    if options.inline_enum.is_none() {
        options_are_for_a_trait(options, errors);
    }
}

fn has_no_table(attributes: &[Attribute], errors: &mut Errors) {
    for table in named(attributes, &["mapping"]) {
        errors.at(
            table,
            "a table belongs to an enum; move it there, just before the word `enum` or its visibility",
        );
    }
}

fn remote_has_no_arguments(options: &Options, declared: &Trait, errors: &mut Errors) {
    let Some(remote) = &options.remote else { return };
    if let Some(segment) = remote.segments.iter().find(|segment| !segment.arguments.is_none()) {
        let way_out = format!("remove these, and write `trait {}<..>`", declared.header.ident);
        errors.at(&segment.arguments, format!("generic parameters go on the description; {way_out}"));
    }
}

fn options_are_for_a_trait(options: &Options, errors: &mut Errors) {
    if let Some(stray) = options.for_enum.first() {
        let message = "a trait lists nothing by itself; name traits and options in the enum's `#[dispatch_enum(..)]`, \
                       or write the enum here: `#[dispatch_enum(.., enum Name { A, B })]`";
        errors.at(stray, message);
    } else if let Some(route) = &options.route {
        errors.at(&route.name, "`route` belongs to an `impl` block; move the attribute there");
    }
}
