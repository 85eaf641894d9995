//! The members in the braces of a trait or an `impl` block. Each parses on its own and no function's body
//! is read, so a half-typed one spoils nothing else.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Signature, Token, Visibility, token};

use super::cfg::Cfg;
use super::item::Annotated;
use support::diagnostics::{Errors, error_at};
use support::tokens::enclose;

/// A trait or an `impl` block, cut into its members.
pub(crate) struct Block {
    /// All before the braces, less the attributes.
    head: TokenStream,
    braces: Span,
    inner_attributes: Vec<Attribute>,
    members: Vec<Member>,
}

struct Member {
    written: Annotated,
    /// Without its attributes, and with an empty body.
    declaration: TokenStream,
}

impl Block {
    /// Gives also the `Header`: the item without its members, which syn reads as `Syntax`.
    pub(crate) fn parse<Header: Parse, Syntax: Parse>(item: TokenStream) -> syn::Result<(Header, Self)> {
        let mut head: Vec<TokenTree> = item.into_iter().collect();
        let body = match head.pop() {
            Some(TokenTree::Group(body)) if body.delimiter() == Delimiter::Brace => body,
            last => return Err(error_at(&last, "expected items in braces".to_owned())),
        };
        let head = TokenStream::from_iter(head);
        let header: Header = syn::parse2(quote!(#head {}))?;
        let read = |input: ParseStream<'_>| {
            let inner_attributes = input.call(Attribute::parse_inner)?;
            let mut members: Vec<Member> = Vec::new();
            while !input.is_empty() {
                members.push(next_member::<Syntax>(input)?);
            }
            Ok(Self { head, braces: body.span(), inner_attributes, members })
        };
        Ok((header, read.parse2(body.stream())?))
    }

    /// The members that `cfg` leaves, with the attributes that apply. One that cannot be read is an error.
    pub(crate) fn members<Syntax: Parse>(
        &self,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> Vec<(Vec<Attribute>, Syntax)> {
        let mut members: Vec<(Vec<Attribute>, Syntax)> = Vec::new();
        for Member { written, declaration } in &self.members {
            let Some(attributes) = cfg.resolve(&written.attributes) else { continue };
            match syn::parse2(declaration.clone()) {
                Ok(member) => members.push((attributes, member)),
                Err(error) => {
                    errors.at(&written.rest, format!("`#[dispatch_enum]` cannot read this item: {error}"));
                }
            }
        }
        members
    }

    /// The item as the user wrote it under `attributes`, less these helper attributes on it and its members.
    pub(crate) fn without_helpers(
        &self,
        attributes: &[Attribute],
        helpers: &[&str],
        cfg: &mut Cfg,
    ) -> TokenStream {
        let Self { head, inner_attributes, .. } = self;
        let mut contents = quote!(#(#inner_attributes)*);
        for Member { written, .. } in &self.members {
            let attributes = cfg.without(&written.attributes, helpers);
            contents.extend(quote!(#(#attributes)*));
            contents.extend(written.rest.clone());
        }
        let attributes = cfg.without(attributes, helpers);
        let body = enclose(Delimiter::Brace, contents, self.braces);
        quote!(#(#attributes)* #head #body)
    }
}

fn next_member<Syntax: Parse>(input: ParseStream<'_>) -> syn::Result<Member> {
    let attributes = input.call(Attribute::parse_outer)?;
    let after_signature = input.fork();
    if skip_signature(&after_signature) {
        let mut rest = take_until(input, &after_signature)?;
        // A missing `;` is for the compiler to report.
        let declaration = if input.peek(token::Brace) { quote!(#rest {}) } else { quote!(#rest;) };
        if is_at_end(input) {
            input.parse::<TokenTree>()?.to_tokens(&mut rest);
        }
        return Ok(Member { written: Annotated { attributes, rest }, declaration });
    }
    let after_member = input.fork();
    let rest = match after_member.parse::<Syntax>() {
        Ok(_) => take_until(input, &after_member)?,
        Err(_) => take_unreadable(input)?,
    };
    Ok(Member { declaration: rest.clone(), written: Annotated { attributes, rest } })
}

fn take_until(input: ParseStream<'_>, end: ParseStream<'_>) -> syn::Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while input.cursor() < end.cursor() {
        input.parse::<TokenTree>()?.to_tokens(&mut tokens);
    }
    Ok(tokens)
}

/// What cannot be read ends at a `;`, at braces, or before the next function.
fn take_unreadable(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !skip_signature(&input.fork()) {
        let is_last = is_at_end(input);
        input.parse::<TokenTree>()?.to_tokens(&mut tokens);
        if is_last {
            break;
        }
    }
    Ok(tokens)
}

fn is_at_end(input: ParseStream<'_>) -> bool {
    input.peek(Token![;]) || input.peek(token::Brace)
}

fn skip_signature(input: ParseStream<'_>) -> bool {
    input.parse::<Visibility>().is_ok() && input.parse::<Signature>().is_ok()
}
