//! Writes the code for a checked mapping.

mod constants;
mod conversions;
mod derives;
mod docs;
mod inward;
mod metadata;
mod outward;
mod stand_ins;
mod values;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Attribute;

use super::model::{Mapping, Table};
use super::parse::table::{Declaration, Kind};
use crate::support::lifetimes::{has_elided, name_elided};
use crate::support::spans::{allows_of_all, generated, generated_at, generated_visibility};

/// From this many arms on, a `match` gives way to an array. The optimiser would reach the same code,
/// but in a time that grows with the square of the arms.
const ARRAY_THRESHOLD: usize = 1_000;

pub(super) fn expand(mapping: &Mapping<'_>) -> TokenStream {
    let owner = Owner::new(mapping);
    let (mut functions, mut items) = (all(mapping, &owner), TokenStream::new());
    let mut descriptions: Vec<TokenStream> = Vec::new();
    for table in &mapping.tables {
        let writer = Writer::new(mapping, &owner, table, descriptions.len());
        if table.declared.broken {
            functions.extend(writer.stand_in_functions());
        } else {
            let doc = writer.markdown();
            functions.extend([
                writer.inward(&doc, &mut items),
                writer.outward(&doc),
                writer.values_function(),
            ]);
            items.extend(writer.constant_checks());
        }
        items.extend([writer.conversions(), writer.derives()]);
        descriptions.push(writer.description());
    }
    let Owner { parameters, ty, where_clause, .. } = &owner;
    let (root, count) = (&mapping.root, Literal::usize_unsuffixed(descriptions.len()));
    let imports = (!descriptions.is_empty()).then(|| quote!(use #root::{Row as __Row, Value as __Value};));
    let mut attributes: Vec<&[Attribute]> = vec![&mapping.input.attrs];
    attributes.extend(mapping.variants.iter().map(|variant| variant.syntax.attrs.as_slice()));
    // Whether an external variant is deprecated cannot be seen from here.
    let has_external = mapping.tables.iter().any(|table| table.declared.kind == Kind::External);
    let allows = allows_of_all(&attributes, has_external);
    quote! {
        #allows
        const _: () = {
            impl #parameters #ty #where_clause { #functions }

            #items

            impl #parameters #root::EnumMapping for #ty #where_clause {
                const TABLES: &'static [#root::Table] = &__TABLES;
            }

            static __TABLES: [#root::Table; #count] = {
                #imports
                [#(#descriptions),*]
            };
        };
    }
}

/// The pieces of `impl<..> Enum<..> where ..`.
struct Owner {
    visibility: TokenStream,
    /// What stands before a variant. The compiler searches all variants for each `Self::Variant`, so
    /// a large enum goes by its name.
    path: Ident,
    parameters: TokenStream,
    ty: TokenStream,
    where_clause: TokenStream,
}

impl Owner {
    fn new(mapping: &Mapping<'_>) -> Self {
        let (parameters, arguments, where_clause) = mapping.input.generics.split_for_impl();
        let name = &mapping.input.ident;
        let mut path = if mapping.variants.len() < ARRAY_THRESHOLD {
            Ident::new("Self", name.span())
        } else {
            name.clone()
        };
        path.set_span(Span::call_site());
        Self {
            visibility: generated_visibility(&mapping.input.vis),
            path,
            parameters: generated(&parameters),
            ty: generated(&quote!(#name #arguments)),
            where_clause: where_clause.to_token_stream(),
        }
    }
}

fn all(mapping: &Mapping<'_>, owner: &Owner) -> TokenStream {
    let Some(token) = &mapping.all else { return TokenStream::new() };
    let listed = mapping.variants.iter().filter(|variant| variant.fields.is_empty());
    let variants: Vec<TokenStream> = listed.map(|variant| owner.construct(variant, &[])).collect();
    let (visibility, count) = (&owner.visibility, Literal::usize_unsuffixed(variants.len()));
    let name = Ident::new("ALL", generated_at(token.span()));
    quote! {
        /// Every variant, in the order of declaration.
        #visibility const #name: [Self; #count] = [#(#variants),*];
    }
}

/// Writes the code of one table. Each sibling module adds the methods for one part.
struct Writer<'w> {
    mapping: &'w Mapping<'w>,
    owner: &'w Owner,
    root: &'w TokenStream,
    table: &'w Table,
    declared: &'w Declaration,
    /// The table's type, as generated code.
    ty: TokenStream,
    /// What stands before a bare name. Only an external table has such names.
    qualifier: TokenStream,
    /// The table's metadata, as a `&'static Table`.
    metadata: TokenStream,
}

impl<'w> Writer<'w> {
    fn new(mapping: &'w Mapping<'w>, owner: &'w Owner, table: &'w Table, position: usize) -> Self {
        let position = Literal::usize_unsuffixed(position);
        let declared = &table.declared;
        let ty = if declared.kind == Kind::Unknown { quote!(&'static str) } else { declared.ty.clone() };
        Self {
            mapping,
            owner,
            root: &mapping.root,
            table,
            declared,
            qualifier: if declared.kind == Kind::External {
                values::qualifier(&ty)
            } else {
                TokenStream::new()
            },
            ty,
            metadata: quote!(&__TABLES[#position]),
        }
    }

    /// A generated name with the table's in it. Editors lead from it to the table.
    fn name(&self, prefix: &str, suffix: &str) -> Ident {
        Ident::new(
            &format!("{prefix}{}{suffix}", self.declared.word),
            generated_at(self.declared.name.span()),
        )
    }

    /// The name of a constant that belongs to this table and can shadow none of the user's.
    fn constant_name(&self, suffix: &str) -> Ident {
        Ident::new(&format!("__{}_{suffix}", self.declared.word), Span::call_site())
    }

    /// What stands before a function's name.
    fn function_head(&self, doc: &str) -> TokenStream {
        let visibility = &self.owner.visibility;
        let constness = (self.table.is_const() || self.declared.broken).then(|| quote!(const));
        quote!(#[doc = #doc] #[inline] #visibility #constness fn)
    }

    /// The lifetime that an external type such as `&[u8]` or `Event<'_>` leaves out.
    fn input_lifetime(&self) -> Option<TokenStream> {
        (self.declared.kind == Kind::External && has_elided(&self.ty)).then(|| quote!('__value))
    }

    fn input_type(&self) -> TokenStream {
        if self.declared.kind != Kind::Str {
            return self
                .input_lifetime()
                .map_or_else(|| self.ty.clone(), |lifetime| name_elided(&self.ty, &lifetime));
        }
        let lifetime = self.mapping.captured_lifetime(self.table);
        quote!(&#lifetime str)
    }

    /// The type that goes out. What it borrows from the variant has the lifetime `lent`.
    fn output_type(&self, lent: &TokenStream) -> TokenStream {
        let ty = if self.declared.kind == Kind::Str { quote!(&str) } else { self.ty.clone() };
        match self.table.lends() {
            _ if !has_elided(&ty) => ty,
            true if lent.is_empty() => ty,
            true => name_elided(&ty, lent),
            false => name_elided(&ty, &quote!('static)),
        }
    }

    fn unknown_value_type(&self) -> TokenStream {
        let root = self.root;
        let value = if self.declared.kind == Kind::Str { quote!(#root::Excerpt) } else { self.input_type() };
        quote!(#root::UnknownValue<#value>)
    }
}
