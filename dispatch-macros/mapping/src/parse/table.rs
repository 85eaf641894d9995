//! A table's declaration: `name: Type`, and the options after it.

use proc_macro2::{Ident, TokenStream};
use support::diagnostics::{Errors, nearest, suggestion};
use support::options::Entry;
use support::text::text;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Type, parse_quote};

use super::derives::{Derive, Derives};
use super::function_names::FunctionNames;
use super::naming::{Naming, parse_style, parse_words};
use super::newtype::Newtype;
use super::variant::RowSyntax;
use crate::number::IntType;
use crate::type_syntax::{self, TableType};

/// Declares `Options` and `OPTIONS` from one list.
macro_rules! options {
    ($($field:ident = $word:literal,)*) => {
        /// For each option that a table has, the token that asked for it.
        #[derive(Default)]
        pub(crate) struct Options {
            $(pub(crate) $field: Option<Ident>,)*
        }

        pub(crate) const OPTIONS: &[&str] = &[$($word),*];

        impl Options {
            fn token_of(&mut self, word: &str) -> Option<&mut Option<Ident>> {
                match word {
                    $($word => Some(&mut self.$field),)*
                    _ => None,
                }
            }
        }
    };
}

options! {
    by_name = "by_name",
    rename_all = "rename_all",
    words = "words",
    prefix = "prefix",
    suffix = "suffix",
    strip_prefix = "strip_prefix",
    strip_suffix = "strip_suffix",
    by_discriminant = "by_discriminant",
    integer = "integer",
    ignore_case = "ignore_case",
    trim = "trim",
    reject = "reject",
    narrowest_first = "narrowest_first",
    otherwise = "otherwise",
    two_way = "two_way",
    to_only = "to_only",
    into_only = "into_only",
    from_only = "from_only",
    error = "error",
    map_err = "map_err",
    names = "names",
    values = "values",
    derive = "derive",
    newtype = "newtype",
    constant = "const",
    no_from = "no_from",
}

impl Options {
    /// The options that give each variant a row of its own name.
    pub(crate) fn naming(&self) -> [&Option<Ident>; 6] {
        [&self.by_name, &self.rename_all, &self.prefix, &self.suffix, &self.strip_prefix, &self.strip_suffix]
    }
}

/// All that the attributes say about one table.
pub(crate) struct Declaration {
    pub(crate) name: Ident,
    /// The name as text, without `r#`.
    pub(crate) word: String,
    pub(crate) ty: Type,
    /// The last name in the type's path.
    pub(crate) type_name: Option<String>,
    pub(crate) table_type: TableType,
    pub(crate) options: Options,
    pub(crate) naming: Naming,
    pub(crate) reject: Option<TokenStream>,
    pub(crate) otherwise: Option<TokenStream>,
    pub(crate) error: Option<Type>,
    pub(crate) map_err: Option<Expr>,
    pub(crate) names: FunctionNames,
    pub(crate) derives: Derives,
    pub(crate) newtype: Option<Newtype>,
    /// What the variants say about this table, in their order. Those that say nothing are left out.
    pub(crate) rows: Vec<RowSyntax>,
    pub(crate) health: Health,
    /// The options that have been read.
    seen: Vec<String>,
}

/// Whether a mistake in a table has been reported. Only a sound table gets real code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Health {
    Sound,
    Faulty,
    /// The table's type is not known, so its rows cannot even be read.
    Untyped,
}

impl Declaration {
    pub(super) fn new(entry: &Entry, written_type: Option<&TokenStream>, errors: &mut Errors) -> Self {
        let errors_before: usize = errors.count();
        let ty: Option<Type> = read_type(entry, written_type, errors);
        let health: Health = match ty {
            None => Health::Untyped,
            Some(_) if errors.count() > errors_before => Health::Faulty,
            Some(_) => Health::Sound,
        };
        let ty: Type = ty.unwrap_or_else(|| parse_quote!(&'static str));
        Self {
            name: entry.name.clone(),
            word: entry.word.clone(),
            type_name: type_syntax::name_of(type_syntax::referent(&ty)),
            table_type: type_syntax::table_type(&ty),
            ty,
            options: Options::default(),
            naming: Naming::default(),
            reject: None,
            otherwise: None,
            error: None,
            map_err: None,
            names: FunctionNames::default(),
            derives: Derives::default(),
            newtype: None,
            rows: Vec::new(),
            health,
            seen: Vec::new(),
        }
    }

    /// Starts on more options, after `#[mapping(table, ..)]`. They may have a `derive(..)` list of their own.
    pub(super) fn reopen(&mut self) {
        self.seen.retain(|option| option != "derive");
    }

    pub(crate) fn mark_faulty(&mut self) {
        self.health = self.health.max(Health::Faulty);
    }

    pub(crate) fn by_name(&self) -> bool {
        self.options.naming().iter().any(|option| option.is_some())
    }

    pub(crate) fn has_automatic_rows(&self) -> bool {
        self.by_name() || self.options.by_discriminant.is_some()
    }

    /// `to_only` or `into_only`, if the table says one.
    pub(crate) fn option_against_way_in(&self) -> Option<&Ident> {
        self.options.to_only.as_ref().or(self.options.into_only.as_ref())
    }

    pub(crate) fn has_way_in(&self) -> bool {
        self.option_against_way_in().is_none()
    }

    pub(crate) fn is_into_only(&self) -> bool {
        self.options.into_only.is_some()
    }

    pub(crate) fn has_way_out(&self) -> bool {
        self.options.from_only.is_none()
    }

    /// The type of table that a derive needs, unless this is one.
    pub(crate) fn type_needed_by(&self, derive: Derive) -> Option<&'static str> {
        match self.table_type {
            TableType::Str => None,
            _ if derive.needs_text() => Some("a `str` table"),
            TableType::Integer(ty) if derive.is_hooked() && ty.bits > 64 && !ty.is_alias() => {
                Some("a table of at most 64 bits")
            }
            TableType::Integer(_) => None,
            TableType::External if derive == Derive::Display && !self.has_way_in() => None,
            TableType::External => Some("a `str` or integer table"),
        }
    }

    /// A misspelt option is noted as what it was meant to be, so that code which relies on it
    /// reports nothing more.
    pub(super) fn read_option(&mut self, entry: &Entry, errors: &mut Errors) {
        let errors_before: usize = errors.count();
        let word: &str = &entry.word;
        let mut meant: Option<&str> = Some(word);
        if !OPTIONS.contains(&word) {
            let hint: String = suggestion(word, OPTIONS);
            errors.at(&entry.name, format!("unknown option `{word}` on table `{}`; {hint}", self.word));
            meant = nearest(word, OPTIONS);
        } else if !entry.is_repeated(&mut self.seen, errors) {
            self.read_argument(entry, errors);
        }
        if let Some(token) = meant.and_then(|meant| self.options.token_of(meant)) {
            token.get_or_insert_with(|| entry.name.clone());
        }
        if errors.count() > errors_before {
            self.mark_faulty();
        }
    }

    /// Stores what follows an option's name. Nothing may follow one that is not listed here.
    fn read_argument(&mut self, entry: &Entry, errors: &mut Errors) {
        match entry.word.as_str() {
            "rename_all" => self.naming.style = parse_style(entry, errors),
            "words" => self.naming.splits_as_serde = parse_words(entry, errors),
            "prefix" => self.naming.prefix = entry.string("STATUS_", errors),
            "suffix" => self.naming.suffix = entry.string("_STATUS", errors),
            "strip_prefix" => self.naming.strip_prefix = entry.string("Status", errors),
            "strip_suffix" => self.naming.strip_suffix = entry.string("Status", errors),
            "reject" => self.reject = entry.value("A | B", errors),
            "otherwise" => self.otherwise = entry.value("value", errors),
            "error" => self.error = read_error_type(entry, errors),
            "map_err" => self.map_err = read_function(entry, errors),
            "names" => self.names = FunctionNames::read(entry, errors),
            "derive" => self.derives.read(entry, &self.word, errors),
            "newtype" => self.newtype = Newtype::read(entry, errors),
            _ => drop(entry.flag(errors)),
        }
    }

    /// Corrects the type of table by the options, once they are known.
    pub(super) fn settle_type(&mut self, errors: &mut Errors) {
        if self.table_type != TableType::External {
            return;
        }
        if text(&self.ty) == "String" && self.has_way_in() {
            errors.at(&self.ty, format!("a string table has the type `str`; write `{}: str`", self.word));
            self.table_type = TableType::Str;
            self.mark_faulty();
        } else if self.options.integer.is_some() && matches!(self.ty, Type::Path(_) | Type::Macro(_)) {
            self.table_type = TableType::Integer(IntType::ALIAS);
        }
    }
}

/// Takes the type at the start, so that a forgotten comma spoils no more than it must.
fn read_type(entry: &Entry, written: Option<&TokenStream>, errors: &mut Errors) -> Option<Type> {
    let word = &entry.word;
    let split = |input: ParseStream<'_>| Ok((input.parse::<Type>()?, input.parse::<TokenStream>()?));
    match split.parse2(written.cloned().unwrap_or_default()) {
        Ok((Type::TraitObject(_) | Type::ImplTrait(_), _)) | Err(_) => {
            let examples = format!("`{word}: str`, `{word}: u16` or `{word}: TheirEnum`");
            errors.at(&entry.name, format!("table `{word}` needs a type; write {examples}"));
            None
        }
        Ok((ty, rest)) => {
            if !rest.is_empty() {
                errors.at(
                    &rest,
                    format!("this is no part of the type of table `{word}`; put a comma before it"),
                );
            }
            Some(ty)
        }
    }
}

fn read_error_type(entry: &Entry, errors: &mut Errors) -> Option<Type> {
    let value = entry.value("MyError", errors)?;
    match syn::parse2::<Type>(value.clone()) {
        Ok(Type::TraitObject(_) | Type::ImplTrait(_)) | Err(_) => {
            errors.at(&value, "`error` takes a type without quotes; write `error = MyError`");
            None
        }
        Ok(ty) => Some(ty),
    }
}

fn read_function(entry: &Entry, errors: &mut Errors) -> Option<Expr> {
    const EXAMPLE: &str = "|error| error.to_string()";
    let value: TokenStream = entry.value(EXAMPLE, errors)?;
    match syn::parse2::<Expr>(value.clone()) {
        Ok(Expr::Lit(_) | Expr::Infer(_)) | Err(_) => {
            errors.at(
                &value,
                format!(
                    "`map_err` takes a function or a closure, without quotes; write `map_err = {EXAMPLE}`"
                ),
            );
            None
        }
        Ok(function) => Some(function),
    }
}
