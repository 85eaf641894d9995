//! Writes the code for a checked mapping.

mod constants;
mod conversions;
mod derives;
mod docs;
mod external;
mod hook;
mod hook_description;
mod integers;
mod inward;
mod lookup;
mod metadata;
mod namesake;
mod newtype;
mod outward;
mod owned_strings;
mod owner;
mod positions;
mod rebuild;
mod serde;
mod sparse;
mod stand_ins;
mod values;
mod variants;
mod writer;

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Attribute;

use self::owner::Owner;
use self::positions::Positions;
use self::writer::Writer;
use super::model::Mapping;
use support::spans::{allows, allows_of_all};

pub(super) fn expand(mapping: &Mapping<'_>) -> TokenStream {
    let owner = Owner::new(mapping);
    let (mut functions, mut items) = (variants::all(mapping, &owner), variants::trait_impl(mapping, &owner));
    let mut newtypes = TokenStream::new();
    let mut descriptions: Vec<TokenStream> = Vec::new();
    let mut positions = Positions::new(mapping);
    for table in &mapping.tables {
        let writer = Writer::new(mapping, &owner, table, descriptions.len());
        if table.declared.broken {
            functions.extend(writer.stand_in_functions());
        } else {
            functions.extend([
                writer.inward(&mut items),
                writer.outward(&mut positions),
                writer.values_function(),
                writer.reachability_check(),
                writer.error_check(),
            ]);
            items.extend([writer.type_alias(), writer.constant_items()]);
        }
        items.extend([writer.conversions(), writer.derives()]);
        newtypes.extend(writer.newtype_definition());
        descriptions.push(writer.description());
    }
    items.extend(serde::feature_check(mapping, &owner));
    functions.extend(positions.function(mapping, &owner, &mut items));
    let Owner { parameters, ty, where_clause, .. } = &owner;
    let (root, count) = (&mapping.root, Literal::usize_unsuffixed(descriptions.len()));
    let allows = allows_of_all(&attribute_lists(mapping), false);
    quote! {
        #newtypes

        #allows
        const _: () = {
            impl #parameters #ty #where_clause { #functions }

            #items

            impl #parameters #root::EnumMapping for #ty #where_clause {
                const TABLES: &'static [#root::Table] = &__TABLES;
            }

            static __TABLES: [#root::Table; #count] = [#(#descriptions),*];
        };
    }
}

/// The lints that the user allows on the enum or a variant.
pub(super) fn users_allows(mapping: &Mapping<'_>) -> TokenStream {
    attribute_lists(mapping).into_iter().map(allows).collect()
}

fn attribute_lists<'m>(mapping: &Mapping<'m>) -> Vec<&'m [Attribute]> {
    let variants = mapping.variants.iter().map(|variant| variant.syntax.attrs.as_slice());
    [mapping.input.attrs.as_slice()].into_iter().chain(variants).collect()
}
