//! The names and types of a table's functions.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use support::lifetimes::{has_elided, name_elided};
use support::spans::{generated, generated_at};
use support::tokens::{first_span, replace_self};

use super::context::Context;
use super::owner::with_arguments;
use crate::parse::table::Health;
use crate::type_syntax::TableType;

pub(crate) struct Signatures {
    /// The table's name, at the user's token.
    pub(crate) name: Ident,
    pub(crate) word: String,
    pub(crate) table_type: TableType,
    /// The table's type as the user wrote it.
    pub(crate) ty: TokenStream,
    /// Whether that is a guess, after a mistake in the declaration.
    pub(crate) is_untyped: bool,
    /// The table's entry in `TABLES`, as a `&'static Table`.
    pub(crate) metadata: TokenStream,

    pub(crate) from: Direction,
    pub(crate) input: TokenStream,
    /// The lifetime that an external type such as `&[u8]` or `Event<'_>` leaves out, and `input` names.
    pub(crate) input_lifetime: Option<TokenStream>,
    /// Our error for the way in.
    pub(crate) unknown_value: TokenStream,

    pub(crate) to: Direction,
    pub(crate) receiver: Receiver,
    pub(crate) output: TokenStream,

    /// `t_values`, which exists only on request.
    pub(crate) values: Function,
    pub(crate) values_type: TokenStream,

    pub(crate) users_error: Option<UsersError>,
}

/// The functions of the way in, or of the way out.
pub(crate) struct Direction {
    pub(crate) public: Function,
    /// Under `error = ..`, the `match` stands in a private function that fails with our own error, which
    /// the libraries need. The public one converts that.
    pub(crate) private: Option<Function>,
}

pub(crate) struct Function {
    pub(crate) name: Ident,
    pub(crate) is_const: bool,
    /// The error type, if it returns a `Result`.
    pub(crate) error: Option<TokenStream>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Receiver {
    Reference,
    Value,
}

/// `error = ..`
pub(crate) struct UsersError {
    pub(crate) ty: TokenStream,
    pub(crate) conversion: ErrorConversion,
    /// Whether a signature names it. If none does, something else must, or a misspelt type would pass.
    pub(crate) is_used: bool,
}

/// How our error becomes the user's.
pub(crate) enum ErrorConversion {
    /// With the place at which a missing impl is reported.
    From(Span),
    /// The function in `map_err = ..`.
    Function(TokenStream),
}

impl Direction {
    /// The function that holds the `match`.
    pub(crate) fn innermost(&self) -> &Function {
        self.private.as_ref().unwrap_or(&self.public)
    }
}

impl Signatures {
    /// The type in `error = ..`, or else `own`.
    pub(crate) fn error_or(&self, own: &TokenStream) -> TokenStream {
        self.users_error.as_ref().map_or(own, |error| &error.ty).clone()
    }
}

pub(super) fn plan(context: &Context<'_>) -> Signatures {
    let Context { mapping, table, declaration, .. } = context;
    let position: usize = mapping.tables.iter().position(|other| other.is(table)).unwrap_or_default();
    let position = Literal::usize_unsuffixed(position);
    let is_external: bool = declaration.table_type == TableType::External;
    let input_lifetime: Option<TokenStream> =
        (is_external && has_elided(&context.ty)).then(|| quote!('__value));
    let input: TokenStream = input_type(context, input_lifetime.as_ref());
    let unknown_value: TokenStream = if context.is_text() {
        quote!(__::UnknownValue<__::Excerpt>)
    } else {
        quote!(__::UnknownValue<#input>)
    };
    let users_error: Option<UsersError> = users_error(context);
    let receiver: Receiver = if context.moves_out { Receiver::Value } else { Receiver::Reference };
    let element: TokenStream = if context.is_text() { quote!(&str) } else { context.ty.clone() };
    Signatures {
        name: declaration.name.clone(),
        word: declaration.word.clone(),
        table_type: declaration.table_type,
        ty: context.ty.clone(),
        is_untyped: declaration.health == Health::Untyped,
        metadata: quote!(&__TABLES[#position]),
        from: way_in(context, &unknown_value, users_error.as_ref()),
        input,
        input_lifetime,
        unknown_value,
        to: way_out(context, receiver, users_error.as_ref()),
        receiver,
        output: output_type(context, None),
        values: Function {
            name: function_name(&declaration.name, &format!("{}_values", declaration.word)),
            is_const: table.is_const(),
            error: None,
        },
        values_type: name_elided(&quote!(&[#element]), &quote!('static)),
        users_error,
    }
}

/// A public function's name. Editors lead from it to the table.
pub(crate) fn function_name(table: &Ident, name: &str) -> Ident {
    Ident::new(name, generated_at(table.span()))
}

fn way_in(context: &Context<'_>, unknown_value: &TokenStream, users_error: Option<&UsersError>) -> Direction {
    let can_fail: bool = context.table.can_fail_in();
    let prefix: &str = if can_fail { "try_from" } else { "from" };
    let function: Function = public_function(
        context,
        context.declaration.names.from.as_ref(),
        prefix,
        can_fail.then(|| unknown_value.clone()),
    );
    match users_error {
        Some(error) if context.table.tries_on_the_way_in() => failing_with(error, function),
        Some(error) if can_fail => converting_to(error, function, context.item_name(prefix)),
        _ => Direction { public: function, private: None },
    }
}

fn way_out(context: &Context<'_>, receiver: Receiver, users_error: Option<&UsersError>) -> Direction {
    let can_fail: bool = context.table.can_fail_out();
    let prefix: &str = match receiver {
        Receiver::Reference if can_fail => "try_to",
        Receiver::Reference => "to",
        Receiver::Value if can_fail => "try_into",
        Receiver::Value => "into",
    };
    let function: Function = public_function(
        context,
        context.declaration.names.to.as_ref(),
        prefix,
        can_fail.then(|| quote!(__::MissingValue)),
    );
    match users_error {
        Some(error) if context.table.tries_on_the_way_out() => failing_with(error, function),
        Some(error) if can_fail => converting_to(error, function, context.item_name(prefix)),
        _ => Direction { public: function, private: None },
    }
}

/// The function has the user's `chosen` name, or else `prefix` and the table's.
fn public_function(
    context: &Context<'_>,
    chosen: Option<&Ident>,
    prefix: &str,
    error: Option<TokenStream>,
) -> Function {
    let mut name: Ident =
        function_name(&context.declaration.name, &format!("{prefix}_{}", context.declaration.word));
    if let Some(chosen) = chosen {
        name.clone_from(chosen);
        name.set_span(generated_at(chosen.span()));
    }
    Function { name, is_const: is_const(context), error }
}

/// A `const fn` cannot take `self` if it may have to drop a field. Only the user can say that none needs it.
fn is_const(context: &Context<'_>) -> bool {
    let may_drop: bool =
        context.moves_out && context.mapping.variants.iter().any(|variant| !variant.fields.is_empty());
    context.table.is_const() && (!may_drop || context.declaration.options.constant.is_some())
}

/// One function that fails with the user's error, as it must if a `?` of theirs stands in it.
fn failing_with(error: &UsersError, function: Function) -> Direction {
    Direction { public: Function { error: Some(error.ty.clone()), ..function }, private: None }
}

/// `function` made private, under a public one that converts its error.
fn converting_to(error: &UsersError, function: Function, private_name: Ident) -> Direction {
    Direction {
        public: Function { name: function.name, is_const: false, error: Some(error.ty.clone()) },
        private: Some(Function { name: private_name, is_const: false, error: function.error }),
    }
}

fn users_error(context: &Context<'_>) -> Option<UsersError> {
    let written = context.declaration.error.as_ref()?;
    let owner: TokenStream = with_arguments(&context.mapping.input.ident, context.mapping.input);
    let conversion: ErrorConversion = match &context.declaration.map_err {
        Some(function) => {
            ErrorConversion::Function(replace_self(quote!(#function), &context.mapping.input.ident))
        }
        None => ErrorConversion::From(generated_at(first_span(written))),
    };
    Some(UsersError {
        ty: replace_self(generated(written), &owner),
        conversion,
        is_used: context.table.can_fail(),
    })
}

fn input_type(context: &Context<'_>, lifetime: Option<&TokenStream>) -> TokenStream {
    if context.is_text() {
        let captured = context.mapping.captured_lifetime(context.table);
        return quote!(&#captured str);
    }
    match lifetime {
        Some(lifetime) => name_elided(&context.ty, lifetime),
        None => context.ty.clone(),
    }
}

/// The type that goes out. What it borrows from the variant has the lifetime `lent`, or leaves it out.
pub(super) fn output_type(context: &Context<'_>, lent: Option<&TokenStream>) -> TokenStream {
    let ty: TokenStream = if context.is_text() { quote!(&str) } else { context.ty.clone() };
    match lent {
        _ if !has_elided(&ty) => ty,
        _ if !context.table.lends() => name_elided(&ty, &quote!('static)),
        Some(lifetime) => name_elided(&ty, lifetime),
        None => ty,
    }
}
