//! The signature that a trait's item has as a method of the kind or the set.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{GenericParam, Signature};

use super::arms::Subject;
use super::bounds;
use crate::model::{Dispatch, Implemented};
use crate::parse::traits::Declaration;
use crate::syntax::generics::{
    Captures, non_lifetimes, parameter_list, parameters, where_clause, with_captures, written_predicates,
};
use crate::syntax::rewrite::{Node, rewrite};
use crate::syntax::signature::{arguments, output};
use support::lifetimes::name_elided;
use support::spans::respan;
use support::text::text;
use support::tokens::mentions;

/// What a method takes before the item's own arguments.
pub(super) enum First {
    /// The kind, as `self`.
    Kind,
    /// The set, as the item takes `self`, and then a key.
    Key { name: Ident, bound: TokenStream },
}

pub(super) fn method_signature(subject: Subject<'_>, first: &First) -> syn::Result<Signature> {
    let Subject { dispatch, implemented, item } = subject;
    let own: Signature = match item.signature() {
        Some(signature) => signature.clone(),
        None => syn::parse2(quote!(const fn f()))?,
    };
    let of_wrapper = &dispatch.wrapper.generics;
    let mut all_parameters: Vec<GenericParam> =
        [implemented.binding.open.clone(), parameters(&own.generics)].concat();
    let mut predicates: Vec<TokenStream> = Vec::new();
    if !all_parameters.is_empty() || !of_wrapper.params.is_empty() {
        predicates = bounds::of_trait(dispatch, implemented);
    }

    let outer = dispatch.parameters(implemented);
    let mut captures = Captures::Respelt(&outer);
    let receiver = own.receiver();
    // `use<..>` must name every type, the key's too. That would change a turbofish, if the method can have one.
    let can_name_key = mentions(&own.output, "use") && non_lifetimes(&all_parameters).is_empty();
    let mut inputs = match first {
        First::Kind => {
            // The kind is never generic, so its methods are.
            all_parameters = [parameters(of_wrapper), all_parameters].concat();
            predicates.extend(written_predicates(of_wrapper));
            quote!(self)
        }
        First::Key { name, bound } if can_name_key => {
            all_parameters.push(syn::parse2(quote!(__Key: #bound))?);
            quote!(#receiver, #name: __Key)
        }
        First::Key { name, bound } => {
            captures = Captures::Dropped;
            quote!(#receiver, #name: impl #bound)
        }
    };
    for (name, ty) in arguments(&own) {
        inputs.extend(quote!(, #name: #ty));
    }
    predicates.extend(written_predicates(&own.generics));
    predicates.extend(bounds::of_item(dispatch, item));
    predicates.retain(|predicate| text(predicate) != "Self: Sized");

    let all_parameters = parameter_list(&all_parameters);
    let result = result(subject).map(|ty| quote!(-> #ty));
    let where_clause = where_clause(&predicates);
    let Signature { generics, inputs, output, .. } =
        syn::parse2(quote!(fn f #all_parameters(#inputs) #result #where_clause))?;
    let mut signature = with_captures(Signature { generics, inputs, output, ..own }, captures);
    rewrite(|node| without_self(node, dispatch, implemented)).visit_signature_mut(&mut signature);
    Ok(signature)
}

fn result(subject: Subject<'_>) -> Option<TokenStream> {
    let Subject { implemented, item, .. } = subject;
    let ty = match (&item.declaration, item.returned.unboxed_bounds()) {
        (_, Some(bounds)) => quote!(impl #bounds),
        (Declaration::Function(signature), _) => output(signature)?.to_token_stream(),
        (Declaration::Const(ty), _) => name_elided(&ty.to_token_stream(), &quote!('static)),
        (Declaration::Type(_), _) => return None,
    };
    // In a trait, `impl Trait` captures every lifetime. With this crate's edition it does here too.
    Some(if item.returned.has_opaque() { respan(&ty, implemented.span()) } else { ty })
}

/// Spells out `Self`, which is no longer the wrapper.
fn without_self(node: Node<'_>, dispatch: &Dispatch, implemented: &Implemented) -> Option<TokenStream> {
    if node.is_self() {
        return Some(dispatch.wrapper.ty());
    }
    if let Node::QualifiedSelf = node {
        return Some(implementor(dispatch, implemented));
    }
    let name = node.associated_name()?;
    let declaring = dispatch.declaring(implemented, name).unwrap_or(implemented);
    if let Some(given) = declaring.given_type(name).filter(|_| declaring.is_by_kind_only) {
        return Some(given.clone());
    }
    let implementor = implementor(dispatch, declaring);
    let path = dispatch.declaring_path(implemented, name);
    let (_, rest) = node.split()?;
    Some(quote!(<#implementor as #path> #rest))
}

/// A type that has the trait, to take its associated types from.
fn implementor(dispatch: &Dispatch, implemented: &Implemented) -> TokenStream {
    match dispatch.representative() {
        Some(representative) if implemented.is_by_kind_only => representative.ty.to_token_stream(),
        _ => dispatch.wrapper.ty(),
    }
}
