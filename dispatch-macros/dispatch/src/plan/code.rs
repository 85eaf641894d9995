//! The pieces that plans are made of: impls, functions, and the `match` that forwards a call.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, Generics, Signature};

use crate::model::{Returned, Step};
use crate::parse::handler::{Handler, Storage};
use crate::syntax::signature::{arguments, is_unsafe};
use support::spans::generated;

/// The `<T>`, `Name<T>` and `where ..` of an impl.
#[derive(Clone, Default)]
pub(crate) struct ImplHeader {
    pub(crate) parameters: TokenStream,
    pub(crate) ty: TokenStream,
    pub(crate) where_clause: TokenStream,
}

impl ImplHeader {
    pub(crate) fn new(ty: TokenStream, generics: &Generics) -> Self {
        let (parameters, _, where_clause) = generics.split_for_impl();
        Self { parameters: generated(&parameters), ty, where_clause: where_clause.to_token_stream() }
    }
}

/// The methods of a kind or a set, or a route.
pub(crate) struct InherentImpl {
    pub(crate) allows: TokenStream,
    pub(crate) header: ImplHeader,
    /// An error stands for a method whose signature cannot be written.
    pub(crate) methods: Vec<syn::Result<Function>>,
}

pub(crate) struct Function {
    pub(crate) attributes: TokenStream,
    pub(crate) visibility: TokenStream,
    /// It replaces the name in `signature`.
    pub(crate) name: TokenStream,
    pub(crate) signature: Signature,
    /// Where errors about the function as a whole point.
    pub(crate) span: Span,
    pub(crate) body: Body,
}

/// The body of a function, or the value of a constant.
pub(crate) enum Body {
    Forward(Forward),
    /// The call of the function that `with(..)` names, and the path of the `Box` to pin its future in.
    Replacement {
        call: Call,
        boxed: Option<TokenStream>,
    },
    /// The user's own expression, or a stand-in from `fallback`.
    Verbatim(TokenStream),
}

/// Picks an arm, and turns its result into the function's.
pub(crate) struct Forward {
    pub(crate) selection: Selection,
    pub(crate) arms: Vec<Arm>,
    pub(crate) returned: Returned,
    pub(crate) root: TokenStream,
}

impl Forward {
    /// Whether a stream must go into one of the types that the feature `stream` adds.
    pub(crate) fn needs_stream_feature(&self) -> bool {
        let is_changed =
            self.returned.any(&|part| matches!(part, Returned::Wrapper | Returned::Converted(_)));
        self.returned.has_stream() && (self.arms.len() != 1 || is_changed)
    }
}

pub(crate) enum Selection {
    /// `last_arm` is empty unless the input is broken.
    Match { scrutinee: Scrutinee, last_arm: TokenStream },
    /// A `match` without arms. It gives no type for an `impl Trait`, so `witness` is one.
    EmptyMatch { scrutinee: Scrutinee, last_arm: TokenStream, witness: Option<TokenStream> },
    /// There is one arm, and no `match`.
    Primary,
}

pub(crate) enum Scrutinee {
    /// `self`, after these steps.
    Receiver(Vec<Step>),
    /// The argument `key`, as a `kind`.
    Key { key: Ident, kind: TokenStream },
}

pub(crate) struct Arm {
    pub(crate) pattern: Pattern,
    pub(crate) value: Value,
    /// How a `Self` in the value becomes the wrapper. A route has no need of that.
    pub(crate) rebuild: Option<Rebuild>,
    /// Where errors about the arm point.
    pub(crate) span: Span,
}

pub(crate) enum Pattern {
    /// The variant of a kind, by its path.
    Kind(TokenStream),
    /// The variant of the wrapper, with its handler bound to `binding`.
    Wrapper { location: Location, binding: TokenStream },
}

/// A variant of the wrapper, and where in it the handler is.
#[derive(Clone)]
pub(crate) struct Location {
    /// `Self`, or the wrapper's name.
    pub(crate) owner: TokenStream,
    pub(crate) variant: Ident,
    pub(crate) storage: Storage,
    pub(crate) has_other_fields: bool,
}

impl Location {
    pub(crate) fn new(owner: TokenStream, handler: &Handler) -> Self {
        Self {
            owner,
            variant: handler.variant.clone(),
            storage: handler.storage.clone(),
            has_other_fields: handler.has_other_fields,
        }
    }
}

pub(crate) enum Value {
    /// An associated constant, by its path.
    Constant(TokenStream),
    Call(Call),
    /// A stand-in from `fallback`, which needs no conversion.
    Refused(TokenStream),
}

pub(crate) struct Call {
    pub(crate) function: TokenStream,
    pub(crate) turbofish: Vec<Ident>,
    pub(crate) receiver: Option<Receiver>,
    pub(crate) arguments: Vec<Ident>,
    pub(crate) is_awaited: bool,
    pub(crate) is_unsafe: bool,
    pub(crate) span: Span,
}

impl Call {
    /// A call that passes on the arguments of `signature`, with no receiver and no turbofish.
    pub(crate) fn new(function: TokenStream, signature: &Signature, span: Span) -> Self {
        let mut names: Vec<Ident> = Vec::new();
        for (name, _) in arguments(signature) {
            names.push(name.clone());
        }
        Self {
            function,
            turbofish: Vec::new(),
            receiver: None,
            arguments: names,
            is_awaited: signature.asyncness.is_some(),
            is_unsafe: is_unsafe(signature),
            span,
        }
    }
}

/// What a call passes as `self`.
pub(crate) struct Receiver {
    pub(crate) origin: Origin,
    pub(crate) steps: Vec<Step>,
}

pub(crate) enum Origin {
    /// The function's own `self`.
    Own,
    /// The handler that the arm's pattern binds.
    Binding(Ident),
    /// A field of the set.
    SetField(Ident),
    Constant(Box<Expr>),
    /// A `'static` reference to a constant.
    BorrowedConstant(Box<Expr>),
}

pub(crate) struct Rebuild {
    pub(crate) location: Location,
    pub(crate) pointer: NewPointer,
}

/// How a new handler gets behind the pointer that its variant holds.
pub(crate) enum NewPointer {
    None,
    /// `path::pin(handler)`
    Pin(TokenStream),
    /// `From::from(handler)`
    From,
}

/// The key is one argument more than the user wrote, and Clippy counts those of generated code too.
pub(super) fn allow_key(signature: &Signature) -> Option<TokenStream> {
    (signature.inputs.len() > 7).then(|| quote!(#[allow(clippy::too_many_arguments)]))
}
