//! Brings a function's signature into the form that generated code repeats.

use proc_macro2::{Ident, Span};
use syn::{FnArg, Pat, PatIdent, PatType, Receiver, ReceiverKind, Signature, Type};

use super::cfg::Cfg;
use crate::spelling::is_self;
use crate::syntax::signature::{arguments, has_argument};
use support::tokens::bare;

/// Drops the arguments that `cfg` removes, and gives each of the others a plain name of its own.
pub(super) fn normalised(mut signature: Signature, cfg: &mut Cfg) -> Signature {
    for mut input in std::mem::take(&mut signature.inputs) {
        let (FnArg::Receiver(Receiver { attrs, .. }) | FnArg::Typed(PatType { attrs, .. })) = &mut input;
        if cfg.resolve(&std::mem::take(attrs)).is_none() {
            continue;
        }
        match &mut input {
            FnArg::Receiver(receiver) => *receiver = normalised_receiver(receiver.clone()),
            FnArg::Typed(argument) => *argument.pat = plain_binding(&argument.pat, &signature),
        }
        signature.inputs.push(input);
    }
    signature
}

/// A bare name for `pattern`, which follows the arguments in `earlier`.
fn plain_binding(pattern: &Pat, earlier: &Signature) -> Pat {
    let ident = match pattern {
        // A function without a body may give two arguments one name.
        Pat::Ident(own) if !has_argument(earlier, &own.ident.to_string()) => own.ident.clone(),
        _ => Ident::new(&format!("__arg{}", arguments(earlier).len()), Span::call_site()),
    };
    Pat::Ident(PatIdent { attrs: Vec::new(), by_ref: None, mutability: None, ident, subpat: None })
}

/// The `self` becomes one that generated code can name. In its short form, `self: &Self` fits the set too.
fn normalised_receiver(mut receiver: Receiver) -> Receiver {
    receiver.mutability = None;
    receiver.self_token = Default::default();
    let ReceiverKind::Typed(_, ty) = &receiver.kind else { return receiver };
    match bare(ty) {
        Type::Reference(to) if is_self(&to.elem) => {
            receiver.kind = ReceiverKind::Reference(to.and_token, to.lifetime.clone(), to.mutability);
        }
        _ => {}
    }
    receiver
}
