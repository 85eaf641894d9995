//! A trait, split into its items. Default bodies are never read.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Generics, Token, Visibility};

use super::attributes::{Cfg, named, take_attributes};
use crate::support::diagnostics::{Errors, error_at};
use crate::support::options::flags;
use crate::support::tokens::{
    find_outside_angles, flatten, is_group, is_operator, is_punct, is_word, stream,
};

pub(crate) struct Trait {
    pub(crate) visibility: Visibility,
    pub(crate) unsafety: Option<Token![unsafe]>,
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) supertraits: TokenStream,
    pub(crate) items: Vec<Item>,
}

pub(crate) struct Item {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) kind: ItemKind,
    /// Up to the name: `async fn`, `const`, `type`.
    pub(crate) keywords: TokenStream,
    pub(crate) name: Ident,
    /// From the name to the default or the `;`.
    pub(crate) rest: TokenStream,
    pub(crate) has_default: bool,
    pub(crate) skip: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ItemKind {
    Function,
    Const,
    Type,
}

impl Trait {
    /// Reads what follows the trait's own attributes.
    pub(crate) fn parse(tokens: TokenStream, cfg: &mut Cfg, errors: &mut Errors) -> syn::Result<Self> {
        let (mut parsed, body) = Self::parse_header.parse2(tokens)?;
        let body = flatten(body);
        let mut rest: &[TokenTree] = &body;
        while is_punct(rest.first(), '#') && is_punct(rest.get(1), '!') {
            rest = rest.get(3..).unwrap_or_default();
        }
        while !rest.is_empty() {
            let (attributes, item) = take_attributes(rest);
            let (item, after) = item.split_at(item_length(item));
            rest = after;
            if let Some(attributes) = cfg.resolve(&attributes) {
                parsed.items.extend(Item::parse(attributes, item, errors));
            }
        }
        Ok(parsed)
    }

    fn parse_header(input: ParseStream<'_>) -> syn::Result<(Self, TokenStream)> {
        let (visibility, unsafety) = (input.parse()?, input.parse()?);
        input.parse::<Token![trait]>()?;
        let (name, mut generics): (Ident, Generics) = (input.parse()?, input.parse()?);
        input.parse::<Option<Token![:]>>()?;
        let rest = flatten(input.parse()?);
        let [bounds @ .., TokenTree::Group(body)] = rest.as_slice() else {
            return Err(error_at(&name, "expected the trait's items in braces".to_owned()));
        };
        let (supertraits, where_clause) = split_where_clause(bounds)?;
        generics.where_clause = where_clause;
        let supertraits = stream(supertraits);
        Ok((Self { visibility, unsafety, name, generics, supertraits, items: Vec::new() }, body.stream()))
    }
}

pub(crate) fn split_where_clause(
    tokens: &[TokenTree],
) -> syn::Result<(&[TokenTree], Option<syn::WhereClause>)> {
    match tokens.iter().position(|token| is_word(Some(token), "where")) {
        Some(start) => Ok((&tokens[..start], Some(syn::parse2(stream(&tokens[start..]))?))),
        None => Ok((tokens, None)),
    }
}

/// The position of `fn`, `const` or `type`.
fn keyword(tokens: &[TokenTree]) -> Option<(usize, ItemKind)> {
    let is_qualifier = |token: &TokenTree| {
        matches!(token, TokenTree::Literal(_))
            || ["const", "async", "unsafe", "extern"].iter().any(|word| is_word(Some(token), word))
    };
    let qualifiers = tokens.iter().take_while(|token| is_qualifier(token)).count();
    match () {
        () if is_word(tokens.get(qualifiers), "fn") => Some((qualifiers, ItemKind::Function)),
        () if is_word(tokens.first(), "const") => Some((0, ItemKind::Const)),
        () if is_word(tokens.first(), "type") => Some((0, ItemKind::Type)),
        () => None,
    }
}

/// How many tokens the first item has. A half-typed one ends where the next function starts.
fn item_length(tokens: &[TokenTree]) -> usize {
    let own = keyword(tokens);
    let mut end =
        tokens.iter().position(|token| is_punct(Some(token), ';')).map_or(tokens.len(), |at| at + 1);
    if !matches!(own, Some((_, ItemKind::Const | ItemKind::Type))) {
        let is_body = |at: usize| {
            is_group(tokens.get(at), Delimiter::Brace) && (own.is_none() || !is_macro_name(tokens, at))
        };
        end = find_outside_angles(&tokens[..end], &is_body).map_or(end, |body| body + 1);
    }
    let starts_function = |at: &usize| {
        matches!(keyword(&tokens[*at..]), Some((keyword, ItemKind::Function))
            if matches!(tokens.get(at + keyword + 1), Some(TokenTree::Ident(_))))
    };
    (own.map_or(1, |(keyword, _)| keyword + 1)..end).find(starts_function).unwrap_or(end)
}

/// Whether `name!` stands before `tokens[at]`, as opposed to `-> !`.
fn is_macro_name(tokens: &[TokenTree], at: usize) -> bool {
    at >= 2 && is_punct(tokens.get(at - 1), '!') && matches!(tokens[at - 2], TokenTree::Ident(_))
}

impl Item {
    /// Gives nothing for broken syntax, which the compiler has reported before any macro runs.
    fn parse(attributes: Vec<Attribute>, tokens: &[TokenTree], errors: &mut Errors) -> Option<Self> {
        let before = errors.count();
        let [skip] = flags(&attributes, "dispatch", ["skip"], "a trait item", errors);
        let Some((keyword, kind)) = keyword(tokens) else {
            if skip.is_none() && (0..tokens.len()).any(|at| is_macro_name(tokens, at)) {
                let message = "the items that a macro writes cannot be seen from here; write them out, \
                               or mark the call `#[dispatch(skip)]` if they all have defaults";
                errors.at(&stream(tokens), message);
            }
            return None;
        };
        let [TokenTree::Ident(name), rest @ ..] = &tokens[keyword + 1..] else { return None };
        let rest = &rest[..rest.len() - usize::from(is_punct(rest.last(), ';'))];
        let default = match kind {
            ItemKind::Function => {
                (is_group(tokens.last(), Delimiter::Brace) && !rest.is_empty()).then(|| rest.len() - 1)
            }
            _ => find_outside_angles(rest, &|at| {
                is_punct(rest.get(at), '=') && !is_operator(rest, at, ['=', '='])
            }),
        };
        if let (Some(skip), None, true) = (&skip, default, errors.count() == before) {
            errors.at(
                skip,
                format!(
                    "`skip` keeps the trait's default, and `{name}` has none; \
                 add one, or write `with({name} = path)` on the enum"
                ),
            );
        }
        Some(Self {
            attributes,
            kind,
            keywords: stream(&tokens[..=keyword]),
            name: name.clone(),
            rest: stream(&rest[..default.unwrap_or(rest.len())]),
            has_default: default.is_some(),
            skip: skip.is_some(),
        })
    }

    /// The item as a trait would declare it, with `rest` after its name and a blank default.
    pub(crate) fn declaration(&self, rest: &TokenStream) -> TokenStream {
        let Self { keywords, name, .. } = self;
        let kept = named(&self.attributes, &["allow", "expect", "deprecated", "must_use", "track_caller"]);
        let skip = self.skip.then(|| quote!(#[dispatch(skip)]));
        let end = match self.kind {
            _ if !self.has_default => quote!(;),
            ItemKind::Function => quote!({}),
            _ => quote!(= _;),
        };
        quote!(#(#kept)* #skip #keywords #name #rest #end)
    }
}
