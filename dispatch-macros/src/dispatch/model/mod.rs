//! An enum together with its traits: every item, and how the enum provides it.

mod binding;
mod bounds;
mod obstacles;
mod plan;
mod projections;
mod shape;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Attribute, Generics};

pub(super) use self::binding::Binding;
pub(super) use self::projections::projected;
pub(super) use self::shape::{Shape, boxed_future};
use super::parse::arguments::{Arguments, Override};
use super::parse::attributes::Cfg;
use super::parse::listed::Listed;
use super::parse::signature::{Signature, checked_type};
use super::parse::traits::{self, ItemKind, Trait, split_where_clause};
use super::parse::types::bounds_on;
use super::parse::wrapper::{Variant, Wrapper};
use super::relay::Arrival;
use super::standard::standard_path;
use crate::support::diagnostics::{Errors, error_at};
use crate::support::spans::generated_at;
use crate::support::tokens::{find_outside_angles, first_span, flatten, is_punct, mentions, stream};

pub(super) struct Dispatch {
    pub(super) arguments: Arguments,
    pub(super) wrapper: Wrapper,
    pub(super) traits: Vec<Implemented>,
    /// The position of the handler whose associated types the others must share.
    reference: Option<usize>,
}

/// A listed trait, with its generic parameters filled in.
pub(super) struct Implemented {
    pub(super) listed: Listed,
    /// The name that it was declared with, which a subtrait may know it by.
    pub(super) declared_name: Ident,
    pub(super) is_unsafe: bool,
    pub(super) is_standard: bool,
    pub(super) imports: TokenStream,
    pub(super) binding: Binding,
    pub(super) supertraits: TokenStream,
    pub(super) items: Vec<Item>,
    /// The wrapper does not implement it: only the kind has its items.
    pub(super) by_kind_only: bool,
}

pub(super) struct Item {
    pub(super) attributes: Vec<Attribute>,
    pub(super) keywords: TokenStream,
    pub(super) name: Ident,
    pub(super) form: Form,
    /// Where `Self` and `impl Trait` stand in the type that it gives.
    pub(super) shape: Shape,
    /// The error that says why no `match` over all variants can forward it.
    pub(super) obstacle: Option<TokenStream>,
    /// The user has said what stands in for it, with `skip` or `with`.
    pub(super) excused: bool,
    pub(super) source: Source,
}

pub(super) enum Form {
    Function(Signature),
    Const(TokenStream),
    Type(Generics),
}

/// Where the wrapper's own impl takes an item from.
pub(super) enum Source {
    Handlers,
    Primary,
    Default,
    With(TokenStream),
    /// Nowhere: this error stands in its place.
    Refused(TokenStream),
}

impl Item {
    pub(super) fn signature(&self) -> Option<&Signature> {
        if let Form::Function(signature) = &self.form { Some(signature) } else { None }
    }

    pub(super) fn has_receiver(&self) -> bool {
        self.signature().is_some_and(|signature| signature.receiver.is_some())
    }

    /// Whether it is a constant, or a function without `self`.
    pub(super) fn is_static(&self) -> bool {
        !self.has_receiver() && !matches!(self.form, Form::Type(_))
    }

    pub(super) fn is(&self, keyword: &str) -> bool {
        mentions(&self.keywords, keyword)
    }
}

impl Implemented {
    /// Where errors about the impl as a whole point.
    pub(super) fn span(&self) -> Span {
        generated_at(first_span(&self.listed.written))
    }

    /// `Trait<arguments>`, with `extra` after the arguments.
    pub(super) fn path_with(&self, extra: &[TokenStream]) -> TokenStream {
        let (path, arguments) = (&self.listed.path, &self.binding.arguments);
        let all = arguments.iter().chain(extra);
        if arguments.is_empty() && extra.is_empty() { quote!(#path) } else { quote!(#path<#(#all),*>) }
    }

    pub(super) fn path(&self) -> TokenStream {
        self.path_with(&[])
    }

    pub(super) fn is_overridden_by(&self, item: &Ident, given: &Override) -> bool {
        given.item == *item && given.owner.as_ref().is_none_or(|owner| *owner == self.listed.name())
    }
}

impl Dispatch {
    pub(super) fn reference(&self) -> Option<&Variant> {
        self.wrapper.variants.get(self.reference?)
    }
}

/// Prefers a handler whose associated types are known without any bound.
fn find_reference(wrapper: &Wrapper) -> Option<usize> {
    (0..wrapper.variants.len()).min_by_key(|position| {
        let Variant { handler, is_dyn, .. } = &wrapper.variants[*position];
        (wrapper.is_inside(handler), !is_dyn && wrapper.is_generic(handler), *is_dyn)
    })
}

pub(super) fn build(arrival: Arrival, errors: &mut Errors) -> Dispatch {
    let Arrival { mut arguments, wrapper, descriptions } = arrival;
    let listed = std::mem::take(&mut arguments.traits);
    let mut dispatch =
        Dispatch { reference: find_reference(&wrapper), arguments, wrapper, traits: Vec::new() };
    for (listed, (imports, described)) in listed.into_iter().zip(descriptions) {
        dispatch.traits.push(implement(&dispatch, listed, imports, described, errors));
    }
    dispatch
}

fn implement(
    dispatch: &Dispatch,
    listed: Listed,
    imports: TokenStream,
    described: Trait,
    errors: &mut Errors,
) -> Implemented {
    let binding = Binding::new(&described, &listed, dispatch);
    // `where Self: Base` is another way to write a supertrait.
    let (written, further) = (&described.supertraits, bounds_on("Self", &described.generics));
    let supertraits =
        if written.is_empty() { quote!(#(#further)+*) } else { quote!(#written #(+ #further)*) };
    let mut implemented = Implemented {
        is_standard: standard_path(&listed).is_some(),
        listed,
        declared_name: described.name,
        is_unsafe: described.unsafety.is_some(),
        imports,
        supertraits: binding.substitute(supertraits),
        binding,
        items: Vec::new(),
        by_kind_only: false,
    };
    let mut lacks_statics = false;
    for item in described.items {
        let Some(form) = errors.keep(read_form(&item, &implemented.binding)) else { continue };
        let has_default = item.has_default;
        let item = plan::plan(dispatch, &implemented, item, form);
        lacks_statics |= item.is_static() && !has_default && !item.excused;
        implemented.items.push(item);
    }
    implemented.by_kind_only = lacks_statics
        && dispatch.wrapper.primary().is_none()
        && !implemented.items.iter().any(Item::has_receiver);
    implemented
}

fn read_form(item: &traits::Item, binding: &Binding) -> syn::Result<Form> {
    let rest = flatten(binding.substitute(binding.rename_clashes(item.rest.clone())));
    match item.kind {
        ItemKind::Function => Signature::parse(stream(&rest), &mut Cfg::default()).map(Form::Function),
        ItemKind::Const => {
            let ty = checked_type(rest.get(1..).unwrap_or_default());
            ty.map(Form::Const).ok_or_else(|| error_at(&item.name, "expected the constant's type".to_owned()))
        }
        ItemKind::Type => {
            let (head, where_clause) = split_where_clause(&rest)?;
            let end = find_outside_angles(head, &|at| is_punct(head.get(at), ':')).unwrap_or(head.len());
            Ok(Form::Type(Generics { where_clause, ..syn::parse2(stream(&head[..end]))? }))
        }
    }
}
