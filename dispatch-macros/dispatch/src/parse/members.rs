//! The items in the braces of a trait or an `impl` block. Each parses on its own and no function's body
//! is read, so a half-typed one spoils nothing else.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Signature, Token, Visibility, token};

use super::attributes::{Annotated, Cfg};
use support::diagnostics::{Errors, error_at};
use support::tokens::enclose;

/// A trait or an `impl` block, whose members are `Member`s.
pub(crate) struct Block<Member> {
    /// All before the braces, less the attributes.
    head: TokenStream,
    braces: Span,
    inner_attributes: Vec<Attribute>,
    /// Each as written, and as syn reads it without its attributes and with an empty body.
    members: Vec<(Annotated, syn::Result<Member>)>,
}

impl<Member: Parse + Clone> Block<Member> {
    /// Gives also the `Header`: the item without its members.
    pub(crate) fn parse<Header: Parse>(item: TokenStream) -> syn::Result<(Header, Self)> {
        let mut head: Vec<TokenTree> = item.into_iter().collect();
        let body = match head.pop() {
            Some(TokenTree::Group(body)) if body.delimiter() == Delimiter::Brace => body,
            last => return Err(error_at(&last, "expected items in braces".to_owned())),
        };
        let head = TokenStream::from_iter(head);
        let header: Header = syn::parse2(quote!(#head {}))?;
        let read = |input: ParseStream<'_>| {
            let inner_attributes = input.call(Attribute::parse_inner)?;
            let mut members: Vec<(Annotated, syn::Result<Member>)> = Vec::new();
            while !input.is_empty() {
                let attributes = input.call(Attribute::parse_outer)?;
                let (rest, declaration) = next_member::<Member>(input)?;
                members.push((Annotated { attributes, rest }, syn::parse2(declaration)));
            }
            Ok(Self { head, braces: body.span(), inner_attributes, members })
        };
        Ok((header, read.parse2(body.stream())?))
    }

    /// The members that `cfg` leaves, with the attributes that apply. One that cannot be read is an error.
    pub(crate) fn members(&self, cfg: &mut Cfg, errors: &mut Errors) -> Vec<(Vec<Attribute>, Member)> {
        let mut members: Vec<(Vec<Attribute>, Member)> = Vec::new();
        for (written, read) in &self.members {
            match (cfg.resolve(&written.attributes), read) {
                (Some(attributes), Ok(member)) => members.push((attributes, member.clone())),
                (Some(_), Err(error)) => {
                    errors.at(&written.rest, format!("`#[dispatch_enum]` cannot read this item: {error}"));
                }
                (None, _) => {}
            }
        }
        members
    }

    /// The item as the user wrote it, less these helper attributes on its members.
    pub(crate) fn emit(&self, cfg: &mut Cfg, helpers: &[&str]) -> TokenStream {
        let (head, inner_attributes) = (&self.head, &self.inner_attributes);
        let members = self.members.iter().map(|(Annotated { attributes, rest }, _)| {
            let mut attributes = attributes.clone();
            cfg.strip(&mut attributes, helpers);
            quote!(#(#attributes)* #rest)
        });
        let body = enclose(Delimiter::Brace, quote!(#(#inner_attributes)* #(#members)*), self.braces);
        quote!(#head #body)
    }
}

/// Takes one member's tokens, and gives them whole and without a function's body.
fn next_member<Member: Parse>(input: ParseStream<'_>) -> syn::Result<(TokenStream, TokenStream)> {
    let mut tokens = TokenStream::new();
    let take_until = |end: ParseStream<'_>, tokens: &mut TokenStream| {
        while input.cursor() < end.cursor() {
            input.parse::<TokenTree>()?.to_tokens(tokens);
        }
        syn::Result::Ok(())
    };
    let (function, other) = (input.fork(), input.fork());
    if reads_signature(&function) {
        take_until(&function, &mut tokens)?;
        // A missing `;` is for the compiler to report.
        let declaration = if input.peek(token::Brace) { quote!(#tokens {}) } else { quote!(#tokens;) };
        if input.peek(token::Brace) || input.peek(Token![;]) {
            input.parse::<TokenTree>()?.to_tokens(&mut tokens);
        }
        return Ok((tokens, declaration));
    }
    if other.parse::<Member>().is_ok() {
        take_until(&other, &mut tokens)?;
        return Ok((tokens.clone(), tokens));
    }
    // What cannot be read ends at a `;`, at braces, or before the next function.
    while !input.is_empty() && !reads_signature(&input.fork()) {
        let is_end = input.peek(Token![;]) || input.peek(token::Brace);
        input.parse::<TokenTree>()?.to_tokens(&mut tokens);
        if is_end {
            break;
        }
    }
    Ok((tokens.clone(), tokens))
}

fn reads_signature(input: ParseStream<'_>) -> bool {
    input.parse::<Visibility>().is_ok() && input.parse::<Signature>().is_ok()
}
