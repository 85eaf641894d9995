//! What follows a function's name.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Generics, Type, TypeReference};

use super::attributes::{Cfg, take_attributes};
use super::traits::split_where_clause;
use super::types::{Pointer, applied, bare, constructor, pointee, without_captures};
use crate::support::diagnostics::error_at;
use crate::support::names::identifier;
use crate::support::tokens::{
    find_outside_angles, flatten, follows_path_separator, is_group, is_operator, is_punct, is_word, split,
    stream,
};

pub(crate) struct Signature {
    pub(crate) generics: Generics,
    pub(crate) receiver: Option<Receiver>,
    pub(crate) arguments: Vec<Argument>,
    pub(crate) output: Option<TokenStream>,
}

pub(crate) struct Argument {
    /// The user's name, or a made-up one in place of a pattern.
    pub(crate) name: Ident,
    pub(crate) ty: TokenStream,
}

pub(crate) struct Receiver {
    /// With a generated `self`, and without `mut`.
    pub(crate) tokens: TokenStream,
    pub(crate) access: Access,
}

pub(crate) enum Access {
    Shared,
    Exclusive,
    Owned,
    /// `Box<Self>`, with the path of that `Box`.
    Boxed(TokenStream),
    PinnedShared,
    PinnedExclusive,
    Unsupported,
}

impl Signature {
    pub(crate) fn parse(tokens: TokenStream, cfg: &mut Cfg) -> syn::Result<Self> {
        let tokens = flatten(tokens);
        let malformed =
            || error_at(&stream(&tokens), "expected a function's arguments and return type".to_owned());
        let is_list = |at: usize| is_group(tokens.get(at), Delimiter::Parenthesis);
        let (generics, rest) = tokens.split_at(find_outside_angles(&tokens, &is_list).ok_or_else(malformed)?);
        let [TokenTree::Group(list), rest @ ..] = rest else { return Err(malformed()) };
        let mut generics: Generics =
            if generics.is_empty() { Generics::default() } else { syn::parse2(stream(generics))? };
        let (output, where_clause) = split_where_clause(rest)?;
        generics.where_clause = where_clause;
        let output = match output {
            [] => None,
            [_, _, ty @ ..] if is_operator(output, 0, ['-', '>']) => {
                Some(checked_type(ty).ok_or_else(malformed)?)
            }
            _ => return Err(malformed()),
        };
        let mut signature = Self { generics, receiver: None, arguments: Vec::new(), output };
        for input in split(&flatten(list.stream()), ',') {
            let (attributes, input) = take_attributes(input);
            if cfg.resolve(&attributes).is_some() {
                signature.read_input(input).ok_or_else(malformed)?;
            }
        }
        Ok(signature)
    }

    fn read_input(&mut self, input: &[TokenTree]) -> Option<()> {
        let is_colon = |at: usize| {
            is_punct(input.get(at), ':')
                && !is_operator(input, at, [':', ':'])
                && !follows_path_separator(input, at + 1)
        };
        let (pattern, ty) = match find_outside_angles(input, &is_colon) {
            Some(colon) => (&input[..colon], Some(checked_type(&input[colon + 1..])?)),
            None => (input, None),
        };
        if is_word(pattern.last(), "self") {
            let is_first = self.receiver.is_none() && self.arguments.is_empty();
            self.receiver = Some(Receiver::parse(&pattern[..pattern.len() - 1], ty).filter(|_| is_first)?);
            return Some(());
        }
        let name = match pattern {
            [TokenTree::Ident(name)] | [TokenTree::Ident(_), TokenTree::Ident(name)] => {
                syn::parse2::<Ident>(quote!(#name)).ok()
            }
            _ => None,
        };
        // A function without a body may give two arguments one name.
        let name = name.filter(|name| self.arguments.iter().all(|earlier| earlier.name != *name));
        let name =
            name.unwrap_or_else(|| Ident::new(&format!("__arg{}", self.arguments.len()), Span::call_site()));
        self.arguments.push(Argument { name, ty: ty? });
        Some(())
    }

    /// A name for a generated local that no argument has.
    pub(crate) fn free_name(&self, wish: &str, span: Span) -> Ident {
        let mut name = wish.to_owned();
        while self.arguments.iter().any(|argument| argument.name == name) {
            name.push('_');
        }
        Ident::new(&name, span)
    }
}

/// Whether there is an array length or a block, which may be Rust that syn cannot read.
pub(crate) fn has_expression(tokens: &TokenStream) -> bool {
    tokens.to_string().contains([';', '{'])
}

/// The type, if it is one. One with an expression in it is left to the compiler.
pub(crate) fn checked_type(tokens: &[TokenTree]) -> Option<TokenStream> {
    // A trailing `+` means nothing, and would take a following `where` for a bound.
    let tokens = &tokens[..tokens.len() - usize::from(is_punct(tokens.last(), '+'))];
    let ty = stream(tokens);
    let is_name = matches!(tokens, [TokenTree::Ident(name)] if identifier(&name.to_string(), name.span()).is_some_and(|usable| usable == *name));
    let is_type = is_name || syn::parse2::<Type>(without_captures(ty.clone())).is_ok();
    (is_type || has_expression(&ty)).then_some(ty)
}

impl Receiver {
    /// Reads what stands before `self`, and its type if that is written out.
    fn parse(before: &[TokenTree], ty: Option<TokenStream>) -> Option<Self> {
        let Some(ty) = ty else {
            if !is_punct(before.first(), '&') {
                return Some(Self { tokens: quote!(self), access: Access::Owned });
            }
            let access = if is_word(before.last(), "mut") { Access::Exclusive } else { Access::Shared };
            let before = stream(before);
            syn::parse2::<TypeReference>(quote!(#before Self)).ok()?;
            return Some(Self { tokens: quote!(#before self), access });
        };
        let parsed: Type = syn::parse2(ty.clone()).ok()?;
        let (access, tokens) = (access(&parsed), quote!(self: #ty));
        // In its short form, `self: &Self` fits the set as well.
        match (bare(&parsed), &access) {
            (
                Type::Reference(TypeReference { lifetime, mutability, .. }),
                Access::Shared | Access::Exclusive,
            ) => Some(Self { tokens: quote!(&#lifetime #mutability self), access }),
            _ => Some(Self { tokens, access }),
        }
    }
}

fn access(ty: &Type) -> Access {
    let is_self = |ty: &Type| matches!(bare(ty), Type::Path(path) if path.path.is_ident("Self"));
    match pointee(ty) {
        None if is_self(ty) => Access::Owned,
        Some((Pointer::Shared, target)) if is_self(target) => Access::Shared,
        Some((Pointer::Exclusive, target)) if is_self(target) => Access::Exclusive,
        Some((Pointer::Box, target)) if is_self(target) => Access::Boxed(constructor(ty)),
        Some((Pointer::Pinned, _)) => {
            match applied(ty).and_then(|(_, pointer)| pointer.first().map(|pointer| access(pointer))) {
                Some(Access::Shared) => Access::PinnedShared,
                Some(Access::Exclusive) => Access::PinnedExclusive,
                _ => Access::Unsupported,
            }
        }
        _ => Access::Unsupported,
    }
}

impl ToTokens for Argument {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { name, ty } = self;
        tokens.extend(quote!(#name: #ty));
    }
}

impl ToTokens for Signature {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { generics, arguments, .. } = self;
        let receiver = self.receiver.iter().map(|receiver| receiver.tokens.clone());
        let inputs = receiver.chain(arguments.iter().map(ToTokens::to_token_stream));
        let (output, where_clause) = (self.output.iter(), &generics.where_clause);
        tokens.extend(quote!(#generics(#(#inputs),*) #(-> #output)* #where_clause));
    }
}
