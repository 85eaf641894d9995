//! `payload(..)`. serde's own derive does the work, on a twin of the enum that has only the options which shape
//! a payload. `dispatch-core` then hands it the variant apart from the content.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Fields, Generics, LitStr, Member};

use super::has_kind::needs_proxy;
use super::payload_bounds::bounds;
use crate::parse::options::Options;
use crate::parse::payload::{
    Direction, ENUM_TAG_OPTIONS, SUBSTITUTING_OPTIONS, SerdeOptions, VARIANT_TAG_OPTIONS,
};
use crate::parse::variant::Variant;
use crate::parse::wrapper::Wrapper;
use crate::plan::code::ImplHeader;
use crate::syntax::attributes::{copied, has_attribute};
use crate::syntax::generics::{parameter_list, parameters, written_predicates};
use support::spans::{generated, generated_visibility};
use support::tokens::{enclose, is_punct, mentions, replace_self};

pub(crate) struct Payloads {
    /// The word `payload`, for errors to point at.
    pub(crate) option: Ident,
    /// The enum has a `#[serde(..)]`, which the compiler accepts only under a derive that declares it.
    pub(crate) has_serde_attributes: bool,
    pub(crate) twin: Twin,
    /// For impls on the wrapper.
    pub(crate) header: ImplHeader,
    /// The enum's own `where` clause.
    pub(crate) predicates: Vec<TokenStream>,
    pub(crate) reading: Option<Reading>,
    pub(crate) writing: Option<Writing>,
    pub(crate) root: TokenStream,
}

pub(crate) struct Twin {
    /// The wrapper's name.
    pub(crate) remote: String,
    /// The entries of the enum's `#[serde(..)]` that it shares.
    pub(crate) options: Vec<TokenStream>,
    pub(crate) generics: Generics,
    /// Those that cannot be read come last. So each other has the same position whether serde counts them or not.
    pub(crate) variants: Vec<TwinVariant>,
}

pub(crate) struct TwinVariant {
    pub(crate) options: Vec<TokenStream>,
    pub(crate) name: TokenStream,
    /// With their brackets and their `#[serde(..)]`.
    pub(crate) fields: TokenStream,
    /// It is one unnamed field without options, whose own `Deserialize` can be called. serde's code for an enum
    /// is not inlined, and would cost a call.
    pub(crate) is_read_directly: bool,
}

pub(crate) struct Reading {
    pub(crate) visibility: TokenStream,
    pub(crate) kind: TokenStream,
    /// `HasKind::Kind` is a proxy around the kind.
    pub(crate) has_proxy: bool,
    /// Some variant is not read directly.
    pub(crate) needs_twin: bool,
    /// The wrapper's, and `'de`.
    pub(crate) parameters: TokenStream,
    pub(crate) bounds: Vec<TokenStream>,
}

pub(crate) struct Writing {
    pub(crate) visibility: TokenStream,
    pub(crate) bounds: Vec<TokenStream>,
}

pub(super) fn payloads(options: &Options, wrapper: &Wrapper) -> Option<Payloads> {
    let payload = options.payload.as_ref()?;
    let is_wanted = |direction: Direction| payload.directions.contains(&direction);
    let mut with_de = parameters(&wrapper.generics);
    with_de.insert(0, syn::parse2(quote!('de)).ok()?);
    let reading = options.kind.as_ref().filter(|_| is_wanted(Direction::Deserialize)).map(|kind| Reading {
        visibility: kind.visibility_or(&wrapper.visibility),
        kind: generated(&kind.name),
        has_proxy: needs_proxy(kind, wrapper),
        needs_twin: !wrapper.variants.iter().all(is_bare_newtype),
        parameters: parameter_list(&with_de),
        bounds: bounds(wrapper, Direction::Deserialize),
    });
    let writing = is_wanted(Direction::Serialize).then(|| Writing {
        visibility: generated_visibility(&wrapper.visibility),
        bounds: bounds(wrapper, Direction::Serialize),
    });
    Some(Payloads {
        option: payload.option.clone(),
        has_serde_attributes: has_serde_attributes(wrapper),
        twin: twin(wrapper),
        header: ImplHeader::new(wrapper.ty(), &wrapper.generics),
        predicates: written_predicates(&wrapper.generics),
        reading,
        writing,
        root: options.root(),
    })
}

fn has_serde_attributes(wrapper: &Wrapper) -> bool {
    let mut lists = wrapper.attribute_lists();
    for variant in &wrapper.variants {
        lists.extend(variant.fields.iter().map(|field| field.attributes.as_slice()));
    }
    lists.iter().any(|attributes| has_attribute(attributes, "serde"))
}

fn twin(wrapper: &Wrapper) -> Twin {
    let name = &wrapper.name;
    let arguments = wrapper.generics.split_for_impl().1;
    let arguments = arguments.as_turbofish();
    let owner = quote!(#name #arguments);
    let mut variants: Vec<TwinVariant> = Vec::new();
    let mut unreadable: Vec<TwinVariant> = Vec::new();
    for variant in &wrapper.variants {
        let options = SerdeOptions::parse(&variant.attributes);
        let twin = TwinVariant {
            options: all_but(&options, &VARIANT_TAG_OPTIONS)
                .into_iter()
                .map(|option| without_self(option, &owner, false))
                .collect(),
            name: generated(&variant.name),
            fields: twin_fields(variant, &owner),
            is_read_directly: is_bare_newtype(variant),
        };
        if options.skips(Direction::Deserialize) { unreadable.push(twin) } else { variants.push(twin) }
    }
    variants.extend(unreadable);
    // The twin gets a `crate` and a `bound` of its own.
    let mut left_out: Vec<&str> = vec!["crate", "bound"];
    left_out.extend(ENUM_TAG_OPTIONS);
    left_out.extend(SUBSTITUTING_OPTIONS.map(|(word, _)| word));
    Twin {
        remote: wrapper.name.to_string(),
        options: all_but(&SerdeOptions::parse(&wrapper.attributes), &left_out),
        generics: wrapper.generics.clone(),
        variants,
    }
}

fn is_bare_newtype(variant: &Variant) -> bool {
    let (Fields::Unnamed(_), [field]) = (&variant.syntax, variant.fields.as_slice()) else { return false };
    !has_attribute(&variant.attributes, "serde") && !has_attribute(&field.attributes, "serde")
}

fn all_but(options: &SerdeOptions, left_out: &[&str]) -> Vec<TokenStream> {
    let mut kept: Vec<TokenStream> = Vec::new();
    for option in &options.0 {
        if !left_out.contains(&option.word()) {
            kept.push(option.tokens.clone());
        }
    }
    kept
}

fn twin_fields(variant: &Variant, owner: &TokenStream) -> TokenStream {
    let mut fields = TokenStream::new();
    for field in &variant.fields {
        fields.extend(without_self(copied(&field.attributes, &["serde"]), owner, false));
        if let Member::Named(name) = &field.member {
            fields.extend(generated(&quote!(#name:)));
        }
        field.ty.to_tokens(&mut fields);
        fields.extend(quote!(,));
    }
    match variant.syntax {
        Fields::Named(_) => quote!({ #fields }),
        Fields::Unnamed(_) => quote!((#fields)),
        Fields::Unit => TokenStream::new(),
    }
}

/// Writes `owner` for each `Self` in the strings that serde reads as code, where it would mean the twin.
/// With `is_code`, all strings in `options` are such.
fn without_self(options: TokenStream, owner: &TokenStream, is_code: bool) -> TokenStream {
    const TAKE_CODE: [&str; 6] =
        ["skip_serializing_if", "default", "with", "serialize_with", "deserialize_with", "bound"];
    let mut replaced = TokenStream::new();
    let mut in_code = is_code;
    for token in options {
        match &token {
            TokenTree::Ident(word) => in_code |= TAKE_CODE.iter().any(|option| word == option),
            comma if is_punct(comma, ',') => in_code = is_code,
            _ => {}
        }
        replaced.extend([match &token {
            TokenTree::Group(group) => {
                enclose(group.delimiter(), without_self(group.stream(), owner, in_code), group.span())
            }
            TokenTree::Literal(_) if in_code => string_without_self(&token, owner).unwrap_or(token),
            _ => token,
        }]);
    }
    replaced
}

/// Nothing unless `string` holds code with a `Self`.
fn string_without_self(string: &TokenTree, owner: &TokenStream) -> Option<TokenTree> {
    let code: TokenStream = syn::parse2::<LitStr>(string.to_token_stream()).ok()?.parse().ok()?;
    mentions(&code, "Self")
        .then(|| LitStr::new(&replace_self(code, owner).to_string(), string.span()).token().into())
}
