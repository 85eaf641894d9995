//! The `match` that forwards one item. The wrapper, the kind and the set all use it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;

use super::bounds::names_type;
use crate::fallback;
use crate::model::{Dispatch, Implemented, Item, Lending, Source, Step};
use crate::parse::handler::Handler;
use crate::plan::code::{
    Arm, Call, Forward, Location, NewPointer, Origin, Pattern, Rebuild, Receiver, Scrutinee, Selection, Value,
};
use crate::spelling::{Pointer, constructor, inside, witness};
use crate::syntax::generics::non_lifetimes;
use crate::syntax::rewrite::as_type;
use crate::syntax::signature::{Access, access, free_name, output};
use support::spans::respan;
use support::tokens::mentions;

/// One item of one listed trait.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    pub(super) dispatch: &'a Dispatch,
    pub(super) implemented: &'a Implemented,
    pub(super) item: &'a Item,
}

/// The type that the forwarding function is written for.
pub(super) enum Owner {
    Wrapper,
    Kind,
    /// With the name of the key's argument, and that of the kind.
    Set {
        key: Ident,
        kind: TokenStream,
    },
}

/// Forwards to whichever handler the function's `self` or key picks.
pub(super) fn to_handlers(subject: Subject<'_>, owner: &Owner) -> Forward {
    let Subject { dispatch, item, .. } = subject;
    let mut arms: Vec<Arm> = Vec::new();
    for handler in &dispatch.wrapper.handlers {
        arms.push(arm(subject, owner, handler));
    }
    let mut returned = item.returned.clone();
    let mut result = item.signature().and_then(output).filter(|ty| mentions(ty, "impl")).map(witness);
    if !matches!(owner, Owner::Wrapper) && returned.unboxed_bounds().is_some() {
        returned = returned.unboxed();
        result = Some(as_type(quote!(::core::future::Pending<_>)));
    }
    let scrutinee = scrutinee(subject, owner);
    let last_arm = fallback::last_arm(&dispatch.wrapper);
    let selection = if arms.is_empty() {
        Selection::EmptyMatch { scrutinee, last_arm, witness: result.map(ToTokens::into_token_stream) }
    } else {
        Selection::Match { scrutinee, last_arm }
    };
    Forward { selection, arms, returned, root: dispatch.options.root() }
}

/// Forwards a static item of the wrapper to its `primary` handler.
pub(super) fn to_primary(subject: Subject<'_>, primary: &Handler) -> Forward {
    Forward {
        selection: Selection::Primary,
        arms: vec![arm(subject, &Owner::Wrapper, primary)],
        returned: subject.item.returned.clone(),
        root: subject.dispatch.options.root(),
    }
}

/// `<ty as Trait>::item`, all with the span of a variant. The errors of a handler that lacks
/// the trait are then equal in all items, and the compiler shows them as one, at that variant.
pub(super) fn qualified(
    ty: &dyn ToTokens,
    implemented: &Implemented,
    item: &Item,
    span: Span,
) -> TokenStream {
    let path = implemented.path();
    let name = &item.name;
    respan(&quote!(<#ty as #path>::#name), span)
}

fn scrutinee(subject: Subject<'_>, owner: &Owner) -> Scrutinee {
    let access = match owner {
        Owner::Set { key, kind } => return Scrutinee::Key { key: key.clone(), kind: kind.clone() },
        Owner::Kind => Access::Owned,
        Owner::Wrapper => subject.item.signature().and_then(access).unwrap_or(Access::Owned),
    };
    let mut steps = match access {
        Access::Boxed(_) => vec![Step::Deref],
        Access::PinnedShared => vec![Step::Pin("get_ref")],
        Access::PinnedExclusive => vec![Step::Pin("get_mut")],
        _ => Vec::new(),
    };
    // A reference to an empty enum is not itself empty.
    let is_borrowed = !matches!(access, Access::Owned | Access::Boxed(_));
    if is_borrowed && subject.dispatch.wrapper.handlers.is_empty() {
        steps.push(Step::Deref);
    }
    Scrutinee::Receiver(steps)
}

fn arm(subject: Subject<'_>, owner: &Owner, handler: &Handler) -> Arm {
    let variant = &handler.variant;
    let wrapper = match owner {
        Owner::Wrapper => quote!(Self),
        Owner::Kind | Owner::Set { .. } => subject.dispatch.wrapper.path(),
    };
    let location = Location::new(wrapper, handler);
    let pattern = match owner {
        Owner::Wrapper => {
            Pattern::Wrapper { location: location.clone(), binding: binding(subject.item, handler) }
        }
        Owner::Kind => Pattern::Kind(quote!(Self::#variant)),
        Owner::Set { kind, .. } => Pattern::Kind(quote!(#kind::#variant)),
    };
    let path = item_path(subject, handler);
    let value = match subject.item.signature() {
        None => Value::Constant(path),
        Some(signature) => Value::Call(Call {
            // A late-bound lifetime cannot be named, so all lifetimes are left to inference.
            turbofish: non_lifetimes(&signature.generics.params),
            receiver: receiver(subject.item, owner, handler),
            ..Call::new(path, signature, handler.span)
        }),
    };
    let rebuild = Rebuild { location, pointer: new_pointer(subject.item, handler) };
    Arm { pattern, value, rebuild: Some(rebuild), span: handler.span }
}

fn is_reborrowed(item: &Item, handler: &Handler) -> bool {
    item.lending == Lending::Reborrowed && handler.is_lent
}

fn binding(item: &Item, handler: &Handler) -> TokenStream {
    let Some(signature) = item.signature() else { return quote!(_) };
    let name = free_name(signature, "handler", handler.span);
    if is_reborrowed(item, handler) && matches!(access(signature), Some(Access::Owned)) {
        return quote_spanned!(handler.span=> mut #name);
    }
    name.into_token_stream()
}

/// The function to call, or the constant to read.
fn item_path(subject: Subject<'_>, handler: &Handler) -> TokenStream {
    let Subject { dispatch, implemented, item } = subject;
    if implemented.is_standard && item.is_deprecated() {
        // `dispatch-core` makes the call, so that the user's crate needs no `allow(deprecated)`.
        let root = dispatch.options.root();
        let name = &item.name;
        return respan(&quote!(#root::__private::standard::deprecated::#name), handler.span);
    }
    qualified(&provider(subject, handler), implemented, item, handler.span)
}

/// The type whose item is called. A trait object has nothing without `self`: there the wrapper
/// gives the default, if the object is of this very trait, and otherwise the pointer must.
fn provider(subject: Subject<'_>, handler: &Handler) -> TokenStream {
    let Subject { dispatch, implemented, item } = subject;
    let has_default =
        matches!(item.source, Source::Default) && !item.returned.has_wrapper() && !item.returned.has_opaque();
    if is_reborrowed(item, handler) {
        quote!(&mut _)
    } else if handler.constant().is_some() && item.has_receiver() && !names_type(dispatch, handler) {
        quote!(_)
    } else if !handler.is_dyn || !item.is_static() {
        handler.ty.to_token_stream()
    } else if has_default && implemented.items.iter().any(Item::has_receiver) {
        dispatch.wrapper.ty()
    } else {
        handler.stored.to_token_stream()
    }
}

/// The `self` for the handler. A function without `self` has none.
fn receiver(item: &Item, owner: &Owner, handler: &Handler) -> Option<Receiver> {
    let signature = item.signature()?;
    let access = access(signature)?;
    if let Some(value) = handler.constant() {
        return Some(constant_receiver(Box::new(value.clone()), access));
    }
    if let Owner::Set { .. } = owner {
        let mut steps: Vec<Step> = Vec::new();
        if handler.pointer.is_some() {
            steps.push(Step::Deref);
        }
        steps.push(if let Access::Exclusive = access { Step::BorrowMut } else { Step::Borrow });
        return Some(Receiver { origin: Origin::SetField(handler.set_field()?), steps });
    }
    let steps = match access {
        Access::Owned if is_reborrowed(item, handler) => vec![Step::Deref, Step::BorrowMut],
        _ if is_reborrowed(item, handler) => vec![Step::Deref, Step::Deref, Step::BorrowMut, Step::BorrowMut],
        _ => steps_from_binding(access, handler.pointer),
    };
    Some(Receiver { origin: Origin::Binding(free_name(signature, "handler", handler.span)), steps })
}

fn constant_receiver(value: Box<Expr>, access: Access) -> Receiver {
    match access {
        Access::Owned => Receiver { origin: Origin::Constant(value), steps: Vec::new() },
        Access::Boxed(path) => Receiver { origin: Origin::Constant(value), steps: vec![Step::Box(path)] },
        Access::PinnedShared => {
            Receiver { origin: Origin::BorrowedConstant(value), steps: vec![Step::Pin("static_ref")] }
        }
        _ => Receiver { origin: Origin::BorrowedConstant(value), steps: Vec::new() },
    }
}

/// The binding is the variant's field if the wrapper is owned, and otherwise a reference to that field.
fn steps_from_binding(access: Access, pointer: Option<Pointer>) -> Vec<Step> {
    use Step::{Borrow, BorrowMut, Deref, Pin};
    match (access, pointer) {
        (Access::Boxed(path), None) => vec![Step::Box(path)],
        (Access::PinnedShared | Access::PinnedExclusive, None) => vec![Pin("new")],
        (_, None) | (Access::Boxed(_), Some(_)) => Vec::new(),
        (Access::Owned, Some(_)) => vec![Deref],
        (Access::Shared, Some(_)) => vec![Deref, Deref, Borrow],
        (Access::Exclusive | Access::Unsupported, Some(_)) => vec![Deref, Deref, BorrowMut],
        (Access::PinnedShared, Some(Pointer::Pinned)) => vec![Pin("as_ref")],
        (Access::PinnedExclusive, Some(Pointer::Pinned)) => vec![Pin("as_mut")],
        (Access::PinnedShared, Some(_)) => vec![Deref, Deref, Borrow, Pin("new")],
        (Access::PinnedExclusive, Some(_)) => vec![Deref, Deref, BorrowMut, Pin("new")],
    }
}

fn new_pointer(item: &Item, handler: &Handler) -> NewPointer {
    // For a trait object, the pointer itself provides what has no `self`.
    let is_pointer_already = handler.is_dyn && item.is_static();
    if handler.pointer.is_none() || is_pointer_already {
        return NewPointer::None;
    }
    match inside(&handler.stored, "Pin") {
        Some(pointer) => NewPointer::Pin(constructor(pointer)),
        None => NewPointer::From,
    }
}
