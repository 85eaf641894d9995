//! What the methods of the kind and the set share: their names and their signatures.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{GenericParam, Signature, TypeParamBound};

use super::call::{Forward, allow_key, unblock};
use crate::generics::{
    bounds_on, non_lifetimes, parameter_list, recapture, where_clause, written_predicates,
};
use crate::model::{Boxing, Dispatch, Implemented, Item, Returned, Source};
use crate::parse::attributes::named;
use crate::parse::signature::{arguments, header, is_unsafe, output};
use crate::parse::traits::Declaration;
use crate::rewrite::{Name, rewrite};
use crate::spelling::trait_name;
use support::lifetimes::name_elided;
use support::names::{identifier, plain, snake_case};
use support::spans::{allows, generated_at, respan};
use support::text::text;
use support::tokens::mentions;

/// Whether an item becomes a method of the kind, or of the set.
pub(super) type Belongs = fn(&Item) -> bool;

/// The items of a trait that become methods.
pub(super) fn members<'a>(
    dispatch: &Dispatch,
    implemented: &'a Implemented,
    belongs: Belongs,
) -> Vec<&'a Item> {
    let wanted = |item: &&Item| belongs(item) && !(item.excused && may_fail(dispatch, implemented, item));
    implemented.items.iter().filter(|_| !implemented.is_standard).filter(wanted).collect()
}

/// Whether some handler may be unable to serve an item. Then `skip` and `with` leave it out.
fn may_fail(dispatch: &Dispatch, implemented: &Implemented, item: &Item) -> bool {
    let is_common = |bound: &TypeParamBound| {
        trait_name(bound).is_none_or(|name| ["Sized", "Send", "Sync"].contains(&&*name))
    };
    let is_replaced_type = |other: &&Item| {
        matches!((&other.declaration, &other.source), (Declaration::Type(_), Source::With(_)))
    };
    let mut replaced = implemented.items.iter().filter(is_replaced_type);
    item.obstacle.is_some()
        || (item.is_static() && dispatch.wrapper.variants.iter().any(|variant| variant.is_dyn))
        || item.signature().is_some_and(|signature| {
            !bounds_on("Self", &signature.generics).iter().all(is_common)
                || replaced.any(|ty| mentions(signature, &ty.name.to_string()))
        })
}

pub(super) enum Place<'a> {
    Kind,
    /// With the name of the key, and the bound on its type.
    Set {
        key: &'a Ident,
        bound: TokenStream,
    },
}

/// One method of the kind or the set.
pub(super) struct Method<'a> {
    pub(super) forward: Forward<'a>,
    belongs: Belongs,
}

impl<'a> Method<'a> {
    pub(super) fn new(
        dispatch: &'a Dispatch,
        implemented: &'a Implemented,
        item: &'a Item,
        belongs: Belongs,
    ) -> Self {
        let unboxed =
            matches!(item.returned, Returned::Future { boxing: Some(Boxing { bounds: Some(_), .. }), .. });
        let owner = dispatch.wrapper.path();
        Self { forward: Forward { dispatch, implemented, item, owner, unboxed }, belongs }
    }

    /// Writes the method. The `{}` in `doc` stands for the item's name.
    pub(super) fn write(&self, doc: &str, place: Place<'_>, body: &TokenStream) -> TokenStream {
        let Forward { dispatch, implemented, item, .. } = self.forward;
        let owner = if let Place::Kind = place { &dispatch.arguments.kind } else { &dispatch.arguments.set };
        let visibility = owner.as_ref().map(|owner| owner.visibility_or(&dispatch.wrapper.visibility));
        let signature = match self.signature(place) {
            Ok(signature) => signature,
            Err(error) => return error.into_compile_error(),
        };
        let (allows, kept) =
            (allows(&item.attributes), named(&item.attributes, &["deprecated", "must_use", "track_caller"]));
        let safety = if is_unsafe(&signature) { "\n\n # Safety\n As for the trait's function." } else { "" };
        let doc = doc.replace("{}", &format!("`{}::{}`", implemented.listed.name(), item.name)) + safety;
        let long = allow_key(&signature);
        let header = header(&signature, &self.name(), implemented.span());
        let body = unblock(item.obstacle.as_ref().unwrap_or(body));
        quote_spanned!(implemented.span()=> #[doc = #doc] #allows #long #(#kept)* #[inline] #visibility #header { #body })
    }

    fn signature(&self, place: Place<'_>) -> syn::Result<Signature> {
        let Forward { dispatch, implemented, item, .. } = self.forward;
        let mut own: Signature =
            item.signature().cloned().map_or_else(|| syn::parse2(quote!(const fn f())), Ok)?;
        let (of_wrapper, receiver) = (&dispatch.wrapper.generics, own.receiver());
        let mut parameters: Vec<&GenericParam> =
            implemented.binding.open.iter().chain(&own.generics.params).collect();
        let mut predicates: Vec<TokenStream> = Vec::new();
        if !(parameters.is_empty() && of_wrapper.params.is_empty()) {
            predicates = dispatch.bounds(implemented);
        }
        // `use<..>` must name every type, the key's too. That would change a turbofish, if the method can have one.
        let names_key = mentions(&own.output, "use") && non_lifetimes(parameters.iter().copied()).is_empty();
        let key_type: GenericParam;
        let leading = match &place {
            Place::Kind => {
                parameters.splice(..0, &of_wrapper.params);
                predicates.extend(written_predicates(of_wrapper));
                quote!(self)
            }
            Place::Set { key, bound } if names_key => {
                key_type = syn::parse2(quote!(__Key: #bound))?;
                parameters.push(&key_type);
                quote!(#receiver, #key: __Key)
            }
            Place::Set { key, bound } => quote!(#receiver, #key: impl #bound),
        };
        predicates.extend(written_predicates(&own.generics).chain(dispatch.item_bounds(item)));
        predicates.retain(|predicate| text(predicate) != "Self: Sized");
        let (parameters, where_clause) = (parameter_list(parameters), where_clause(&predicates));
        let (inputs, output) =
            (arguments(&own).map(|(name, ty)| quote!(#name: #ty)), self.output().into_iter());
        let Signature { generics, inputs, output, .. } =
            syn::parse2(quote!(fn f #parameters(#leading #(, #inputs)*) #(-> #output)* #where_clause))?;
        own = Signature { generics, inputs, output, ..own };
        let keeps_captures = names_key || matches!(place, Place::Kind);
        recapture(&mut own, keeps_captures.then_some(&dispatch.parameters(implemented)));
        self.detach(&mut own);
        Ok(own)
    }

    fn output(&self) -> Option<TokenStream> {
        let item = self.forward.item;
        let output = match (&item.declaration, &item.returned) {
            (_, Returned::Future { boxing: Some(Boxing { bounds: Some(bounds), .. }), .. }) => {
                quote!(impl #bounds)
            }
            (Declaration::Function(signature), _) => output(signature)?.to_token_stream(),
            (Declaration::Const(ty), _) => name_elided(&ty.to_token_stream(), &quote!('static)),
            (Declaration::Type(_), _) => return None,
        };
        // In a trait, `impl Trait` captures every lifetime. With this crate's edition it does here too.
        Some(if item.returned.has_opaque() {
            respan(&output, self.forward.implemented.span())
        } else {
            output
        })
    }

    /// Spells out `Self`, which is no longer the wrapper.
    fn detach(&self, signature: &mut Signature) {
        let Forward { dispatch, implemented, .. } = self.forward;
        let implementor = |owner: &Implemented| match dispatch.reference() {
            Some(reference) if owner.by_kind_only => reference.handler.to_token_stream(),
            _ => dispatch.wrapper.ty(),
        };
        let rule = |name: Name<'_>| match (name, name.member_of_self()) {
            (Name::QualifiedSelf, _) => Some(implementor(implemented)),
            (_, Some(member)) => {
                let ((owner, path), (_, rest)) = (dispatch.declaring(implemented, member), name.split()?);
                if let Some(given) = owner.given_type(member).filter(|_| owner.by_kind_only) {
                    return Some(given.clone());
                }
                let implementor = implementor(owner);
                Some(quote!(<#implementor as #path> #rest))
            }
            _ => name.is_self().then(|| dispatch.wrapper.ty()),
        };
        rewrite(rule).visit_signature_mut(signature);
    }

    /// The item's name, after its trait's if another listed trait has it too.
    fn name(&self) -> Ident {
        let Forward { dispatch, implemented, item, .. } = self.forward;
        let own = base_name(item);
        let is_twin = |other: &&Item| other.signature().is_some() && plain(&other.name) == plain(&own);
        if item.signature().is_none() && members(dispatch, implemented, self.belongs).iter().any(is_twin) {
            // Beside `fn name()`, the constant `NAME` keeps its case.
            return Ident::new(&plain(&item.name), own.span());
        }
        let shares_it = |other: &&Implemented| {
            !std::ptr::eq(*other, implemented)
                && members(dispatch, other, self.belongs)
                    .iter()
                    .any(|item| plain(&base_name(item)) == plain(&own))
        };
        let rivals: Vec<&Implemented> = dispatch.traits.iter().filter(shares_it).collect();
        let listed = &implemented.listed;
        let prefix = match rivals.as_slice() {
            [] => return own,
            rivals if rivals.iter().any(|rival| rival.listed.name() == listed.name()) => {
                text(&listed.written).replace("crate::", "")
            }
            _ => listed.name(),
        };
        let prefix = plain(&snake_case(&prefix, own.span()));
        Ident::new(&format!("{prefix}_{}", plain(&own)), own.span())
    }
}

fn base_name(item: &Item) -> Ident {
    let (name, span) = (plain(&item.name), generated_at(item.name.span()));
    let unchanged = item.signature().and_then(|_| identifier(&name, span));
    unchanged.unwrap_or_else(|| snake_case(&name, span))
}
