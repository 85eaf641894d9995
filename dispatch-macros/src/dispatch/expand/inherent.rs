//! What the methods of the kind and the set share: their names and their signatures.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::GenericParam;

use super::call::Forward;
use super::{parameter_list, predicates_of, unblock, where_clause};
use crate::dispatch::model::{Dispatch, Form, Implemented, Item, Shape, Source, projected};
use crate::dispatch::parse::attributes::named;
use crate::dispatch::parse::types::{bounds_on, without_captures};
use crate::support::lifetimes::name_elided;
use crate::support::names::{identifier, plain, snake_case};
use crate::support::spans::{allows, generated_at, generated_visibility, respan};
use crate::support::text::text;
use crate::support::tokens::{flatten, is_operator, is_punct, is_word, mentions, rewrite, split, stream};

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
    let is_common = |bound: &syn::TypeParamBound| {
        matches!(bound, syn::TypeParamBound::Lifetime(_))
            || ["Sized", "Send", "Sync"].iter().any(|name| mentions(bound, name))
    };
    let mut replaced = implemented
        .items
        .iter()
        .filter(|other| matches!((&other.form, &other.source), (Form::Type(_), Source::With(_))));
    item.obstacle.is_some()
        || (item.is_static() && dispatch.wrapper.variants.iter().any(|variant| variant.is_dyn))
        || item.signature().is_some_and(|signature| {
            !bounds_on("Self", &signature.generics).iter().all(is_common)
                || replaced.any(|ty| mentions(signature, &ty.name.to_string()))
        })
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
        let unboxed = matches!(item.shape, Shape::Future { boxed: Some(_), .. });
        let owner = dispatch.wrapper.path();
        Self { forward: Forward { dispatch, implemented, item, owner, unboxed }, belongs }
    }

    /// Writes the method. `leading` are the arguments before the item's own, and `outer` the
    /// generics that it has besides the trait's and the item's.
    pub(super) fn write(
        &self,
        doc: &str,
        outer: Option<&syn::Generics>,
        leading: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let Forward { dispatch, implemented, item, .. } = self.forward;
        let own = item.signature().map(|signature| &signature.generics);
        let mut parameters: Vec<&GenericParam> = outer.iter().flat_map(|outer| &outer.params).collect();
        parameters.extend(implemented.binding.open.iter().chain(own.iter().flat_map(|own| &own.params)));
        let mut predicates = if parameters.is_empty() && dispatch.wrapper.generics.params.is_empty() {
            Vec::new()
        } else {
            dispatch.bounds(implemented)
        };
        predicates.extend(outer.into_iter().chain(own).flat_map(predicates_of));
        predicates.extend(dispatch.item_bounds(item));
        predicates.retain(|predicate| text(predicate) != "Self: Sized");
        let (parameters, where_clause) = (parameter_list(parameters), where_clause(&predicates));
        let arguments = item.signature().into_iter().flat_map(|signature| &signature.arguments);
        let output = self.output().map(|output| quote!(-> #output));
        let signature = self.detach(quote!(#parameters(#leading #(, #arguments)*) #output #where_clause));

        let span = implemented.span();
        let keywords =
            if item.signature().is_some() { respan(&item.keywords, span) } else { quote!(const fn) };
        let (allows, kept) =
            (allows(&item.attributes), named(&item.attributes, &["deprecated", "must_use", "track_caller"]));
        // The key is one argument more than the user wrote.
        let is_long = item.signature().is_some_and(|signature| signature.arguments.len() > 5);
        let allows = if is_long { quote!(#allows #[allow(clippy::too_many_arguments)]) } else { allows };
        let safety = if item.is("unsafe") { "\n\n # Safety\n As for the trait's function." } else { "" };
        let doc = doc.replace("{}", &format!("`{}::{}`", implemented.listed.name(), item.name)) + safety;
        let (visibility, name) = (generated_visibility(&dispatch.wrapper.visibility), self.name());
        let body = unblock(item.obstacle.as_ref().unwrap_or(body));
        quote_spanned! {span=>
            #[doc = #doc] #allows #(#kept)* #[inline]
            #visibility #keywords #name #signature { #body }
        }
    }

    fn output(&self) -> Option<TokenStream> {
        let item = self.forward.item;
        let output = match (&item.form, &item.shape) {
            (_, Shape::Future { boxed: Some((_, bounds)), .. }) => quote!(impl #bounds),
            (Form::Function(signature), _) => without_captures(signature.output.clone()?),
            (Form::Const(ty), _) => name_elided(ty, &quote!('static)),
            (Form::Type(_), _) => return None,
        };
        // In a trait, `impl Trait` captures every lifetime. With this crate's edition it does here too.
        let has_opaque =
            item.shape.any(&|shape| matches!(shape, Shape::Opaque { .. } | Shape::Future { .. }));
        Some(if has_opaque { respan(&output, self.forward.implemented.span()) } else { output })
    }

    /// Spells out `Self`, which is no longer the wrapper.
    fn detach(&self, signature: TokenStream) -> TokenStream {
        let Forward { dispatch, implemented, .. } = self.forward;
        let implementor = |owner: &Implemented| match dispatch.reference() {
            Some(reference) if owner.by_kind_only => reference.handler.clone(),
            _ => dispatch.wrapper.ty(),
        };
        rewrite(signature, &|ident, tokens, at| {
            let written = match projected(tokens, at) {
                _ if ident != "Self" => return None,
                Some(member) => {
                    let (owner, path) = declaring_trait(dispatch, implemented, member);
                    let implementor = implementor(owner);
                    quote!(<#implementor as #path>)
                }
                None if is_operator(tokens, at + 1, [':', ':']) || is_punct(tokens.get(at + 1), '<') => {
                    return None;
                }
                None if is_word(tokens.get(at + 1), "as") => implementor(implemented),
                None => dispatch.wrapper.ty(),
            };
            Some((written, 1))
        })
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

/// The trait that declares the associated type `member`, as far as the enum can know it, and its path.
pub(super) fn declaring_trait<'a>(
    dispatch: &'a Dispatch,
    from: &'a Implemented,
    member: &Ident,
) -> (&'a Implemented, TokenStream) {
    let declares = |candidate: &&Implemented| candidate.items.iter().any(|item| item.name == *member);
    let supertraits = flatten(from.supertraits.clone());
    let supertraits = split(&supertraits, '+');
    let listed = supertraits.iter().filter_map(|bound| dispatch.listed_as(bound));
    if let Some(owner) = std::iter::once(from).chain(listed).chain(&dispatch.traits).find(declares) {
        return (owner, owner.path());
    }
    const WITHOUT_TYPES: [&str; 9] =
        ["Send", "Sync", "Sized", "Unpin", "Clone", "Copy", "Debug", "Display", "static"];
    let unlisted = supertraits.iter().find(|bound| {
        dispatch.listed_as(bound).is_none() && !WITHOUT_TYPES.iter().any(|name| is_word(bound.last(), name))
    });
    (from, unlisted.map_or_else(|| from.path(), |bound| stream(bound)))
}
