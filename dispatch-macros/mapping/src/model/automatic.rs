//! The patterns that `by_name` and `by_discriminant` give a variant that has no row of its own.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use support::diagnostics::error_at;
use support::names::identifier;
use syn::parse::Parser;
use syn::{Fields, Pat, PatRest, Token};

use super::discriminant::Discriminant;
use super::expression::FromExpression;
use crate::number::IntType;
use crate::parse::external::ExternalPattern;
use crate::parse::pattern::{Form, Pattern};
use crate::parse::table::Declaration;
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

/// The automatic pattern, if the table gives any. The variant's `from(..)` decides what it binds.
pub(super) fn pattern(
    table: &Declaration,
    variant: &Variant<'_>,
    discriminant: Discriminant<'_>,
    from: Option<&FromExpression>,
) -> syn::Result<Option<Pattern>> {
    match table.table_type {
        TableType::Integer(ty) if table.options.by_discriminant.is_some() => {
            by_discriminant(table, ty, variant, discriminant)
        }
        TableType::Str if table.by_name() => key(table, variant).map(Some),
        TableType::External if table.by_name() => external(table, variant, from).map(Some),
        _ => Ok(None),
    }
}

fn by_discriminant(
    table: &Declaration,
    ty: IntType,
    variant: &Variant<'_>,
    discriminant: Discriminant<'_>,
) -> syn::Result<Option<Pattern>> {
    let ident: &Ident = variant.ident;
    match discriminant {
        Discriminant::Known(number) if ty.holds(number) => {
            Ok(Some(Pattern::number(number.tokens(ident.span()), number)))
        }
        Discriminant::Known(number) => {
            let word: &str = &table.word;
            let message = format!(
                "the discriminant of `{}` is {number}, which is no `{}`; \
                 widen table `{word}`, or write `{word} = number` here",
                variant.name, ty.name
            );
            Err(error_at(ident, message))
        }
        Discriminant::Overflowed => Ok(None),
        Discriminant::After(base, offset) => {
            let form = Form::Discriminant { variant: ident.clone(), base: base.to_token_stream(), offset };
            let type_name: &str = table.type_name.as_deref().unwrap_or(ty.name);
            let type_name = Ident::new(type_name.trim_start_matches("r#"), ident.span());
            Ok(Some(Pattern::unknown(quote_spanned!(ident.span()=> #ident as #type_name), form)))
        }
    }
}

/// The variant's name under the table's naming options.
fn renamed(table: &Declaration, variant: &Variant<'_>) -> syn::Result<String> {
    table.naming.apply(&variant.name).ok_or_else(|| {
        let word: &str = &table.word;
        let message = format!(
            "stripping leaves nothing of the name `{}`; write `{word} = ..` or `skip({word})` here",
            variant.name
        );
        error_at(variant.ident, message)
    })
}

fn key(table: &Declaration, variant: &Variant<'_>) -> syn::Result<Pattern> {
    let name: String = renamed(table, variant)?;
    let mut literal = Literal::string(&name);
    literal.set_span(variant.ident.span());
    Ok(Pattern::key(literal.into_token_stream(), name, table))
}

fn external(
    table: &Declaration,
    variant: &Variant<'_>,
    from: Option<&FromExpression>,
) -> syn::Result<Pattern> {
    let name: String = renamed(table, variant)?;
    let Some(name) = identifier(&name, variant.ident.span()) else {
        let message = format!(
            "`{}` is renamed to {name:?}, which cannot name a variant or constant; \
             change the naming options of table `{}`",
            variant.name, table.word
        );
        return Err(error_at(variant.ident, message));
    };
    let has_payload: bool = table.options.to_only.is_none();
    let places: Vec<Option<Ident>> = if has_payload { places(table, variant, from) } else { Vec::new() };
    let payload: TokenStream =
        if has_payload { payload(table, variant, &places) } else { TokenStream::new() };
    let tokens: TokenStream = quote!(#name #payload);
    let mut syntax: Pat = Pat::parse_single.parse2(tokens.clone())?;
    if !table.has_way_out() {
        allow_more_fields(&mut syntax);
    }
    let (mut external, values) = ExternalPattern::parse(syntax, None)?;
    // A field is a binding even if its name starts with a capital.
    external.bindings = places.into_iter().flatten().collect();
    external.inner_names.clear();
    Ok(Pattern::new(tokens, Form::External(Box::new(external)), values))
}

/// Ends a payload with `..`. Only a value that goes back out needs all of its fields.
fn allow_more_fields(pattern: &mut Pat) {
    let rest = PatRest { attrs: Vec::new(), dot2_token: Token![..](Span::call_site()) };
    match pattern {
        Pat::Struct(record) if record.rest.is_none() && !record.fields.empty_or_trailing() => {
            record.fields.push_punct(Token![,](Span::call_site()));
            record.rest = Some(rest);
        }
        Pat::TupleStruct(tuple) if !matches!(tuple.elems.last(), Some(Pat::Rest(_))) => {
            tuple.elems.push(Pat::Rest(rest))
        }
        _ => {}
    }
}

/// The fields that the external variant is taken to have, each with its binding if it is needed.
fn places(table: &Declaration, variant: &Variant<'_>, from: Option<&FromExpression>) -> Vec<Option<Ident>> {
    let mut places: Vec<Option<Ident>> = Vec::new();
    for field in &variant.fields {
        if !field.has_default_in(&table.word) {
            places.push(match from {
                Some(expression) => expression.binding(&field.local),
                None => Some(field.local.clone()),
            });
        }
    }
    places
}

/// What follows the name in the pattern: nothing, `(_0, _1)`, `{ reason, .. }` or `{ .. }`.
fn payload(table: &Declaration, variant: &Variant<'_>, places: &[Option<Ident>]) -> TokenStream {
    let span: Span = variant.ident.span();
    let bindings: Vec<&Ident> = places.iter().flatten().collect();
    if table.is_into_only() && bindings.is_empty() && !variant.fields.is_empty() {
        return TokenStream::new();
    }
    let is_tag: bool = !table.has_way_out() && !table.naming.gives_constants();
    if bindings.is_empty() && (is_tag || !variant.fields.is_empty()) {
        // Braces fit an external variant of any shape, but no constant.
        return quote_spanned!(span=> { .. });
    }
    let rest: Option<TokenStream> =
        (bindings.len() < variant.fields.len() && table.has_way_in()).then(|| quote_spanned!(span=> , ..));
    match variant.syntax.fields {
        Fields::Unit => TokenStream::new(),
        Fields::Named(_) => quote_spanned!(span=> { #(#bindings),* #rest }),
        Fields::Unnamed(_) => {
            let mut elements: Vec<TokenStream> = Vec::new();
            for place in places {
                elements.push(place.as_ref().map_or(quote!(_), ToTokens::to_token_stream));
            }
            quote_spanned!(span=> (#(#elements),* #rest))
        }
    }
}
