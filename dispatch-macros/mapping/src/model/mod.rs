//! The tables as rows: what comes in for each variant, how its fields are filled, what goes out.

mod automatic;
mod discriminant;
mod expression;
mod fields;
mod output;
mod precedence;
mod row;
mod table;

use proc_macro2::{Ident, TokenStream};
use syn::DeriveInput;

use self::automatic::Automatic;
pub(super) use self::discriminant::Discriminant;
pub(super) use self::expression::{Incoming, Written};
pub(super) use self::fields::{Arm, Fill};
pub(super) use self::output::Output;
pub(super) use self::precedence::{Overlap, Ruling, Veto};
pub(super) use self::row::{Claim, Row};
pub(super) use self::table::Table;
use super::number::IntType;
use super::parse::Declared;
use super::parse::derives::{Derive, Request};
use super::parse::row::RowReader;
use super::parse::table::{Declaration, Mention};
use super::parse::variant::Variant;
use super::spelling::Kind;
use support::diagnostics::Errors;
use support::text::text;
use support::tokens::mentions;

pub(super) struct Mapping<'a> {
    pub(super) input: &'a DeriveInput,
    /// The path of `dispatch-core`.
    pub(super) root: TokenStream,
    pub(super) all: Option<Ident>,
    pub(super) variants: Vec<Variant<'a>>,
    /// One for each variant.
    pub(super) discriminants: Vec<Discriminant<'a>>,
    pub(super) tables: Vec<Table>,
}

impl Mapping<'_> {
    /// The enum's lifetime for which a variant keeps the input string, as `Other(&'a str)` does.
    pub(super) fn captured_lifetime(&self, table: &Table) -> Option<&syn::Lifetime> {
        let mut lifetimes = self.input.generics.lifetimes().map(|parameter| &parameter.lifetime);
        lifetimes.find(|lifetime| {
            let keeps_input = |(row, variant): (&Row, &Variant<'_>)| {
                let mut fields = variant.fields.iter().enumerate();
                fields.any(|(at, field)| {
                    row.gives_input_to(at) && mentions(field.ty, &lifetime.ident.to_string())
                })
            };
            table.declared.kind == Kind::Str && table.rows.iter().zip(&self.variants).any(keeps_input)
        })
    }

    /// The tables that derive a trait for the same type as `table`, in their order. Any number of them
    /// may call a user's macro.
    pub(super) fn rivals(&self, table: &Table, derive: Derive) -> impl Iterator<Item = &Table> {
        let is_shared = table.declared.newtype.is_none() && derive != Derive::Macro;
        self.tables.iter().filter(move |other| {
            is_shared && other.declared.newtype.is_none() && other.declared.derives.token(derive).is_some()
        })
    }

    /// What a table derives, but for the traits that an earlier one gives the same type.
    pub(super) fn granted<'t>(&'t self, table: &'t Table) -> impl Iterator<Item = &'t Request> {
        table.declared.derives.0.iter().filter(move |request| {
            self.rivals(table, request.derive).next().is_none_or(|first| std::ptr::eq(first, table))
        })
    }

    /// Names a claim in a message.
    pub(super) fn describe(&self, claim: Claim<'_>) -> String {
        let pattern = text(&claim.pattern.tokens);
        match claim.owner {
            Some((variant, _)) => format!("`{pattern}` on `{}`", self.variants[variant].name),
            None => format!("`{pattern}` in `reject`"),
        }
    }
}

pub(super) fn build<'a>(declared: Declared<'a>, errors: &mut Errors) -> Mapping<'a> {
    let Declared { input, root, all, tables: declarations, variants } = declared;
    let discriminants = Discriminant::of_all(&variants, IntType::of_discriminants(&input.attrs));
    let mut tables: Vec<Table> = Vec::new();
    for declaration in declarations {
        tables.push(build_table(declaration, &variants, &discriminants, errors));
    }
    Mapping { input, root, all, variants, discriminants, tables }
}

fn build_table(
    mut declared: Declaration,
    variants: &[Variant<'_>],
    discriminants: &[Discriminant<'_>],
    errors: &mut Errors,
) -> Table {
    if declared.kind == Kind::Unknown {
        return Table::new(declared, Vec::new(), Vec::new());
    }
    let before = errors.count();
    let mut reader = RowReader::new(&declared);
    let mut mentions = declared.mentions.iter().peekable();
    let silent = Mention::default();
    let mut rows: Vec<Row> = Vec::new();
    for (position, variant) in variants.iter().enumerate() {
        let mention = mentions.next_if(|mention| mention.variant == position).unwrap_or(&silent);
        let automatic = Automatic { table: &declared, discriminant: discriminants[position] };
        rows.push(if declared.has_way_in() {
            build_row(&declared, variant, mention, &mut reader, &automatic, errors)
        } else {
            build_property(&declared, variant, mention, &automatic, errors)
        });
    }
    let rejects = declared.reject.clone().map(|row| reader.read(row, errors)).unwrap_or_default();
    declared.broken |= errors.count() > before;
    Table::new(declared, rows, rejects)
}

fn build_row(
    table: &Declaration,
    variant: &Variant<'_>,
    mention: &Mention,
    reader: &mut RowReader<'_>,
    automatic: &Automatic<'_>,
    errors: &mut Errors,
) -> Row {
    let is_automatic = mention.pattern.is_none();
    let incoming = mention.from.as_ref().and_then(|expr| errors.keep(Incoming::parse(expr)));
    let patterns = match &mention.pattern {
        Some(row) => reader.read(row.clone(), errors),
        None if mention.skip.is_some() => Vec::new(),
        None => automatic.pattern(variant, incoming.as_ref(), errors).into_iter().collect(),
    };
    let arms = if mention.from.is_some() {
        fields::leave_unfilled(patterns, errors)
    } else {
        fields::fill(patterns, variant, table, is_automatic, errors)
    };

    let output = match &mention.to {
        _ if !table.has_way_out() => None,
        Some(expr) => errors.keep(Written::parse(expr, table, variant)).map(Output::written),
        None if incoming.is_some() => Output::plain(&arms),
        None => Output::implied(&arms, table, is_automatic),
    };
    Row { arms, automatic: is_automatic, incoming, output }
}

/// A row of a `to_only` table.
fn build_property(
    table: &Declaration,
    variant: &Variant<'_>,
    mention: &Mention,
    automatic: &Automatic<'_>,
    errors: &mut Errors,
) -> Row {
    let output = match mention.to.as_ref().or(mention.pattern.as_ref()) {
        Some(expr) => errors.keep(Written::parse(expr, table, variant)).map(Output::written),
        None if mention.skip.is_some() => None,
        None => automatic.pattern(variant, None, errors).map(|pattern| Output::Automatic(Box::new(pattern))),
    };
    Row { arms: Vec::new(), automatic: mention.pattern.is_none(), incoming: None, output }
}
