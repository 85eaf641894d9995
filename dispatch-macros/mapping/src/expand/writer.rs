//! The names and types in the code of one table.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::owner::Owner;
use crate::model::{Mapping, Table};
use crate::parse::table::{Declaration, Options};
use crate::spelling::Kind;
use support::lifetimes::{has_elided, name_elided};
use support::spans::{generated, generated_at};
use support::text::text;
use support::tokens::{first_span, replace_self};

/// Writes the code of one table. Each sibling module adds the methods for one part.
pub(super) struct Writer<'w> {
    pub(super) mapping: &'w Mapping<'w>,
    pub(super) owner: &'w Owner,
    pub(super) root: &'w TokenStream,
    pub(super) table: &'w Table,
    pub(super) declared: &'w Declaration,
    pub(super) options: &'w Options,
    /// The table's type, as generated code.
    pub(super) ty: TokenStream,
    /// The table's metadata, as a `&'static Table`.
    pub(super) metadata: TokenStream,
    /// Whether the table has `From` and `TryFrom`: it is the only one of its type that asks for them.
    pub(super) converts: bool,
    /// What stands before a bare name in an external table.
    pub(super) qualifier: TokenStream,
    /// The name that a pattern shares with the table's type: see `namesake`.
    pub(super) namesake: Option<Ident>,
}

impl<'w> Writer<'w> {
    pub(super) fn new(mapping: &'w Mapping<'w>, owner: &'w Owner, table: &'w Table, position: usize) -> Self {
        let (position, declared) = (Literal::usize_unsuffixed(position), &table.declared);
        let mut writer = Self {
            mapping,
            owner,
            root: &mapping.root,
            table,
            declared,
            options: &declared.options,
            ty: generated(&declared.ty),
            metadata: quote!(&__TABLES[#position]),
            converts: converts(mapping, declared),
            qualifier: TokenStream::new(),
            namesake: None,
        };
        if declared.kind == Kind::External {
            (writer.qualifier, writer.namesake) = (writer.find_qualifier(), writer.find_namesake());
        }
        writer
    }

    /// A generated name with the table's in it. Editors lead from it to the table.
    pub(super) fn name(&self, prefix: &str, suffix: &str) -> Ident {
        Ident::new(
            &format!("{prefix}{}{suffix}", self.declared.word),
            generated_at(self.declared.name.span()),
        )
    }

    /// The name of an item that belongs to this table and can shadow none of the user's.
    pub(super) fn item_name(&self, prefix: &str) -> Ident {
        Ident::new(&format!("__{prefix}_{}", self.declared.word), Span::call_site())
    }

    pub(super) fn inward_name(&self) -> Ident {
        self.name(if self.table.can_fail_in() { "try_from_" } else { "from_" }, "")
    }

    pub(super) fn outward_name(&self) -> Ident {
        match (self.table.can_fail_out(), self.table.moves_out) {
            (true, _) => self.name("try_to_", ""),
            (false, true) => self.name("into_", ""),
            (false, false) => self.name("to_", ""),
        }
    }

    /// The way in that fails with `UnknownValue` even under `error = ..`. Only where a `from(..)` uses
    /// `?` is there none, and this is the public function.
    pub(super) fn own_inward_name(&self) -> Ident {
        let is_wrapped =
            self.declared.error.is_some() && self.table.can_fail_in() && !self.table.propagates_errors();
        if is_wrapped { self.item_name("try_from") } else { self.inward_name() }
    }

    /// The way out that fails with `MissingValue` even under `error = ..`.
    pub(super) fn own_outward_name(&self) -> Ident {
        let is_wrapped = self.declared.error.is_some() && self.table.can_fail_out();
        if is_wrapped { self.item_name("try_to") } else { self.outward_name() }
    }

    /// What stands before a public function's name.
    pub(super) fn function_head(&self, doc: &str, is_const: bool) -> TokenStream {
        let (visibility, constness) = (&self.owner.visibility, is_const.then(|| quote!(const)));
        quote!(#[doc = #doc] #[inline] #visibility #constness fn)
    }

    /// The lifetime that an external type such as `&[u8]` or `Event<'_>` leaves out.
    pub(super) fn input_lifetime(&self) -> Option<TokenStream> {
        (self.declared.kind == Kind::External && has_elided(&self.ty)).then(|| quote!('__value))
    }

    pub(super) fn input_type(&self) -> TokenStream {
        if self.declared.kind != Kind::Str {
            return self
                .input_lifetime()
                .map_or_else(|| self.ty.clone(), |lifetime| name_elided(&self.ty, &lifetime));
        }
        let lifetime = self.mapping.captured_lifetime(self.table);
        quote!(&#lifetime str)
    }

    /// The type that goes out. What it borrows from the variant has the lifetime `lent`.
    pub(super) fn output_type(&self, lent: &TokenStream) -> TokenStream {
        if self.declared.kind == Kind::Str {
            return if self.table.lends() { quote!(&#lent str) } else { quote!(&'static str) };
        }
        let ty = self.ty.clone();
        match self.table.lends() {
            _ if !has_elided(&ty) => ty,
            true if lent.is_empty() => ty,
            true => name_elided(&ty, lent),
            false => name_elided(&ty, &quote!('static)),
        }
    }

    pub(super) fn unknown_value_type(&self) -> TokenStream {
        let root = self.root;
        let value = if self.declared.kind == Kind::Str { quote!(#root::Excerpt) } else { self.input_type() };
        quote!(#root::UnknownValue<#value>)
    }

    /// The type in `error = ..`, or else `own`.
    pub(super) fn error_or(&self, own: TokenStream) -> TokenStream {
        self.declared.error.as_ref().map_or(own, |error| replace_self(generated(error), &self.owner.ty))
    }

    pub(super) fn inward_error(&self) -> TokenStream {
        self.error_or(self.unknown_value_type())
    }

    pub(super) fn outward_error(&self) -> TokenStream {
        let root = self.root;
        self.error_or(quote!(#root::MissingValue))
    }

    /// `From::from`, placed so that a missing impl is reported at the type in `error = ..`.
    pub(super) fn error_conversion(&self) -> TokenStream {
        quote_spanned!(generated_at(first_span(&self.declared.error))=> ::core::convert::From::from)
    }

    /// The body, unless the table is broken and it might not compile.
    pub(super) fn unless_broken(&self, body: &dyn ToTokens) -> TokenStream {
        if self.declared.broken { quote!(loop {}) } else { body.to_token_stream() }
    }

    /// The user's tokens, for a place where `Self` is not the enum.
    pub(super) fn outside_impl(&self, tokens: &dyn ToTokens) -> TokenStream {
        replace_self(tokens.to_token_stream(), &self.mapping.input.ident)
    }
}

fn converts(mapping: &Mapping<'_>, table: &Declaration) -> bool {
    let asks = |table: &Declaration| table.options.no_from.is_none() && table.has_way_in();
    let has_same_type = |other: &Declaration| match other.kind {
        Kind::Str => table.kind == Kind::Str,
        Kind::Int(ty) if !ty.is_alias() => table.kind == other.kind,
        _ => text(&other.ty) == text(&table.ty),
    };
    let rivals =
        mapping.tables.iter().filter(|other| asks(&other.declared) && has_same_type(&other.declared));
    table.kind != Kind::Unknown && asks(table) && rivals.count() == 1
}
