//! Which `From` and `TryFrom` impls a table gets.

use proc_macro2::TokenStream;
use quote::quote;

use super::context::Context;
use super::owner::with_arguments;
use super::signatures::{Receiver, Signatures, output_type};
use super::way_in::{self, Body};
use crate::model::Arm;
use crate::type_syntax::TableType;

pub(crate) struct Conversion<'m> {
    pub(crate) header: Header,
    pub(crate) body: ConversionBody<'m>,
}

/// `impl From<source> for target`, or `TryFrom` if there is an error.
pub(crate) struct Header {
    pub(crate) source: TokenStream,
    pub(crate) target: TokenStream,
    pub(crate) error: Option<TokenStream>,
    /// One more generic parameter than the enum has.
    pub(crate) lifetime: Option<TokenStream>,
    /// One more bound than the enum has.
    pub(crate) predicate: Option<TokenStream>,
}

pub(crate) enum ConversionBody<'m> {
    /// A call of the way in, with this argument.
    In(Argument),
    /// A call of the way out, with this argument.
    Out(Argument),
    /// A `match` of its own, on a reference to an external value.
    Match(Body<'m>),
}

/// How `value` is passed on.
#[derive(Clone, Copy)]
pub(crate) enum Argument {
    AsItIs,
    Borrowed,
    Dereferenced,
}

impl Header {
    pub(crate) fn new(source: TokenStream, target: TokenStream, error: Option<TokenStream>) -> Self {
        Self { source, target, error, lifetime: None, predicate: None }
    }
}

pub(super) fn plan<'m>(context: &Context<'m>, signatures: &Signatures) -> Vec<Conversion<'m>> {
    let mut conversions: Vec<Conversion<'m>> = Vec::new();
    let owner: TokenStream = with_arguments(&context.mapping.input.ident, context.mapping.input);
    if context.converts && context.declaration.has_way_in() {
        conversions.append(&mut inward(context, signatures, &owner));
    }
    if context.converts && context.declaration.has_way_out() {
        conversions.append(&mut outward(context, signatures, &owner));
    }
    conversions
}

fn inward<'m>(context: &Context<'m>, signatures: &Signatures, owner: &TokenStream) -> Vec<Conversion<'m>> {
    let input: &TokenStream = &signatures.input;
    let from = |source: TokenStream, argument: Argument| {
        let mut header = Header::new(source, owner.clone(), signatures.from.public.error.clone());
        header.lifetime.clone_from(&signatures.input_lifetime);
        Conversion { header, body: ConversionBody::In(argument) }
    };
    let mut conversions: Vec<Conversion<'m>> = vec![from(input.clone(), Argument::AsItIs)];
    match context.declaration.table_type {
        TableType::Integer(_) => conversions.push(from(quote!(&#input), Argument::Dereferenced)),
        TableType::External if can_read_a_reference(context) => {
            conversions.push(from_reference(context, signatures, owner));
        }
        _ => {}
    }
    conversions
}

/// The function in `map_err` need not fit an error that holds a reference, and no bound could ask whether it does.
fn can_read_a_reference(context: &Context<'_>) -> bool {
    let maps_an_error: bool = context.declaration.map_err.is_some() && context.table.can_refuse();
    !context.table.has_arm(&Arm::takes_input) && !maps_an_error
}

/// From a reference to an external value, which its error then holds.
fn from_reference<'m>(context: &Context<'m>, signatures: &Signatures, owner: &TokenStream) -> Conversion<'m> {
    let input: &TokenStream = &signatures.input;
    let can_refuse: bool = context.table.can_refuse();
    let lifetime: Option<TokenStream> =
        signatures.input_lifetime.clone().or(can_refuse.then(|| quote!('__value)));
    let source: TokenStream = quote!(&#lifetime #input);
    let unknown_value: TokenStream = quote!(__::UnknownValue<#source>);
    let error: Option<TokenStream> = context.table.can_fail_in().then(|| signatures.error_or(&unknown_value));
    // As a bound, the user's `From` is asked for only where a reference is converted.
    let needs_bound: bool = can_refuse && signatures.users_error.is_some();
    let predicate: Option<TokenStream> = needs_bound.then(|| quote!(#error: __::From<#unknown_value>));
    Conversion {
        header: Header { source, target: owner.clone(), error, lifetime, predicate },
        body: ConversionBody::Match(way_in::from_reference(context)),
    }
}

fn outward<'m>(context: &Context<'m>, signatures: &Signatures, owner: &TokenStream) -> Vec<Conversion<'m>> {
    let lent: Option<TokenStream> = context.table.lends().then(|| quote!('__value));
    let from = |source: TokenStream, argument: Argument| {
        let mut header =
            Header::new(source, output_type(context, lent.as_ref()), signatures.to.public.error.clone());
        header.lifetime.clone_from(&lent);
        Conversion { header, body: ConversionBody::Out(argument) }
    };
    match signatures.receiver {
        Receiver::Value => vec![from(quote!(#owner), Argument::AsItIs)],
        Receiver::Reference if lent.is_some() => vec![from(quote!(&#lent #owner), Argument::AsItIs)],
        Receiver::Reference => {
            vec![from(quote!(#owner), Argument::Borrowed), from(quote!(&#owner), Argument::AsItIs)]
        }
    }
}
