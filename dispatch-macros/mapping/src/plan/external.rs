//! How the names in an external table's patterns and expressions are qualified.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use support::fragments::with_turbofish;
use support::lifetimes::has_elided;
use support::names::plain;
use support::spans::generated;
use support::tokens::mentions;
use syn::{Expr, Pat, Type, TypePath};

use crate::model::{Mapping, Row, Table};
use crate::parse::external::ExternalPattern;
use crate::parse::table::Declaration;
use crate::type_syntax::{TableType, as_path, is_shared_reference, referent};

/// What a table's type means for the names in its rows.
pub(super) struct ExternalType {
    /// The type as it can stand before `::Name`: its alias, `Option::<u8>` or `<[u8; 2]>`.
    qualifier: TokenStream,
    is_reference: bool,
    pub(super) alias: Option<Alias>,
    pub(super) host: Option<Host>,
}

/// `type __Insurer = Insurer;`. Through it, a type that is not imported is one error, and not one for each row.
#[derive(Clone)]
pub(crate) struct Alias {
    pub(crate) name: Ident,
    pub(crate) ty: TokenStream,
}

/// The `impl` in which a table's code must run if a pattern has the name of the table's type.
///
/// `Code(200)` in a table of `Code` is that struct, or a variant `Code::Code`, and a macro cannot tell
/// which. One spelling means both: inside an impl for the type that says `type Code = Self`, the compiler
/// takes `Self::Code { 0: 200 }` for the variant if there is one.
#[derive(Clone)]
pub(crate) struct Host {
    pub(crate) shared_name: Ident,
}

/// A pattern of an external type.
#[derive(Clone)]
pub(crate) struct Qualified<'m> {
    pub(crate) syntax: &'m Pat,
    pub(crate) head: Head,
    /// The names in its payload that must be variants or constants in scope.
    pub(crate) inner_names: &'m [Ident],
}

/// The name that a pattern or an expression starts with.
#[derive(Clone)]
pub(crate) enum Head {
    /// It has a path, or is no name.
    AsWritten,
    /// A bare name, which gets `qualifier::` before it.
    Bare {
        qualifier: TokenStream,
        name: Ident,
        /// Whether the table's type is a reference to what the name stands for.
        is_behind_reference: bool,
    },
    /// The name of the table's type: see [`Host`].
    Hosted(Ident),
}

impl ExternalType {
    /// An alias needs `has_from`: a type that `From` can name has no hidden lifetime, which it would have to declare.
    pub(super) fn new(mapping: &Mapping<'_>, table: &Table, has_from: bool) -> Self {
        let declaration: &Declaration = &table.declaration;
        if declaration.table_type != TableType::External {
            return Self { qualifier: TokenStream::new(), is_reference: false, alias: None, host: None };
        }
        let ty: &Type = &declaration.ty;
        let alias: Option<Alias> = alias(mapping, table).filter(|_| has_from);
        let qualifier: TokenStream = match (&alias, as_path(referent(ty))) {
            (Some(alias), _) => alias.name.to_token_stream(),
            (None, Some(path)) => with_turbofish(path.clone()).into_token_stream(),
            (None, None) => generated(&quote!(<#ty>)),
        };
        Self { qualifier, is_reference: is_shared_reference(ty), alias, host: host(mapping, table) }
    }

    pub(super) fn pattern<'m>(&self, pattern: &'m ExternalPattern) -> Qualified<'m> {
        let head: Head = match pattern.bare_name() {
            Some(name) if pattern.has_fields() => self.head_with_fields(name),
            Some(name) => self.head(name),
            None => Head::AsWritten,
        };
        Qualified { syntax: &pattern.syntax, head, inner_names: &pattern.inner_names }
    }

    /// The head of an expression, in which a bare name in upper case means what it does in a pattern.
    pub(super) fn expression_head(&self, expr: &Expr) -> Head {
        match bare_name(expr) {
            Some(name) if matches!(expr, Expr::Call(_) | Expr::Struct(_)) => self.head_with_fields(name),
            Some(name) => self.head(name),
            None => Head::AsWritten,
        }
    }

    fn head(&self, name: &Ident) -> Head {
        Head::Bare {
            qualifier: self.qualifier.clone(),
            name: name.clone(),
            is_behind_reference: self.is_reference,
        }
    }

    fn head_with_fields(&self, name: &Ident) -> Head {
        match &self.host {
            Some(host) if host.shared_name == *name => Head::Hosted(name.clone()),
            _ => self.head(name),
        }
    }
}

fn alias(mapping: &Mapping<'_>, table: &Table) -> Option<Alias> {
    let declaration: &Declaration = &table.declaration;
    let path: &TypePath = as_path(&declaration.ty)?;
    let mut names: Vec<String> = Vec::new();
    for segment in &path.path.segments {
        if !segment.arguments.is_none() || segment.ident == "Self" {
            return None;
        }
        names.push(plain(&segment.ident).replace('$', ""));
    }
    if mapping.input.generics.type_params().any(|parameter| mentions(path, &parameter.ident.to_string())) {
        return None;
    }
    // Of several types with one last name, the first gets the short alias.
    let first: &Table =
        mapping.tables.iter().find(|other| other.declaration.type_name == declaration.type_name)?;
    let name: String = if first.is(table) {
        format!("__{}", names.last()?)
    } else {
        format!("__{}_{}", names.join("_"), declaration.word)
    };
    Some(Alias { name: Ident::new(&name, Span::call_site()), ty: generated(&declaration.ty) })
}

fn host(mapping: &Mapping<'_>, table: &Table) -> Option<Host> {
    let mut shared_name: Option<&Ident> = None;
    for arm in table.arms() {
        let Some(pattern) = arm.pattern.external() else { continue };
        let Some(name) = pattern.bare_name() else { continue };
        if pattern.has_fields() && table.declaration.type_name == Some(name.to_string()) {
            if has_fields_after_rest(&pattern.syntax) {
                return None;
            }
            shared_name = Some(name);
        }
    }
    if table.declaration.is_into_only() {
        let is_shared = |name: &&Ident| table.declaration.type_name == Some(name.to_string());
        shared_name = table.rows.iter().find_map(|row| constructed_name(row).filter(is_shared));
    }
    let shared_name: Ident = shared_name?.clone();
    can_be_hosted(mapping, &table.declaration).then_some(Host { shared_name })
}

/// The bare name before the fields of a row's outgoing value, in a table without arms.
fn constructed_name(row: &Row) -> Option<&Ident> {
    match row.output_expression() {
        Some(written) if matches!(written.expr, Expr::Call(_) | Expr::Struct(_)) => bare_name(&written.expr),
        Some(_) => None,
        None => row.output_pattern()?.external().filter(|pattern| pattern.has_fields())?.bare_name(),
    }
}

/// A host is a trait, which cannot serve in a `const fn`, beside generics or for `"{self}"`. There the name
/// is a variant's.
fn can_be_hosted(mapping: &Mapping<'_>, table: &Declaration) -> bool {
    let is_generic: bool =
        !mapping.input.generics.params.is_empty() || has_elided(&table.ty.to_token_stream());
    let mut written: Vec<&TokenStream> = Vec::from_iter(&table.otherwise);
    for row in &table.rows {
        written.extend(&row.to);
        written.append(&mut row.patterns());
    }
    let formats_self: bool = written.iter().any(|tokens| tokens.to_string().contains("{self"));
    as_path(&table.ty).is_some() && !is_generic && !formats_self && table.options.constant.is_none()
}

/// Such fields have no number, which `Self::Code { 0: .. }` would need.
fn has_fields_after_rest(pattern: &Pat) -> bool {
    let Pat::TupleStruct(tuple) = pattern else { return false };
    let rest: Option<usize> = tuple.elems.iter().position(|field| matches!(field, Pat::Rest(_)));
    rest.is_some_and(|rest| rest + 1 < tuple.elems.len())
}

/// The name in upper case that an expression such as `Name`, `Name(..)` or `Name.method()` starts with.
pub(super) fn bare_name(expr: &Expr) -> Option<&Ident> {
    let path: &syn::Path = match expr {
        Expr::Path(path) if path.qself.is_none() => &path.path,
        Expr::Struct(record) if record.qself.is_none() => &record.path,
        Expr::Call(call) => return bare_name(&call.func),
        Expr::MethodCall(call) => return bare_name(&call.receiver),
        Expr::Field(field) => return bare_name(&field.base),
        Expr::Try(tried) => return bare_name(&tried.expr),
        Expr::Index(index) if !matches!(*index.expr, Expr::Path(_)) => return bare_name(&index.expr),
        Expr::Binary(binary) if !matches!(*binary.left, Expr::Path(_)) => return bare_name(&binary.left),
        Expr::Cast(cast) if !matches!(*cast.expr, Expr::Path(_)) => return bare_name(&cast.expr),
        _ => return None,
    };
    path.get_ident().filter(|name| *name != "Self" && plain(name).starts_with(char::is_uppercase))
}
