//! The tables as rows: what comes in for each variant, how its fields are filled, what goes out.

mod automatic;
mod fields;
mod output;

use proc_macro2::{Ident, TokenStream};
use syn::DeriveInput;

use self::automatic::Automatic;
pub(super) use self::fields::Fill;
pub(super) use self::output::Output;
use super::parse::Declared;
use super::parse::pattern::{Pattern, parse_patterns};
use super::parse::table::{Declaration, Kind, Mention};
use super::parse::variant::Variant;
use crate::support::diagnostics::Errors;
use crate::support::text::text;

pub(super) struct Mapping<'a> {
    pub(super) input: &'a DeriveInput,
    /// The path of `dispatch-core`.
    pub(super) root: TokenStream,
    pub(super) all: Option<Ident>,
    pub(super) variants: Vec<Variant<'a>>,
    pub(super) tables: Vec<Table>,
}

pub(super) struct Table {
    pub(super) declared: Declaration,
    /// One for each variant, in their order. It may be empty.
    pub(super) rows: Vec<Row>,
    pub(super) rejects: Vec<Pattern>,
}

#[derive(Default)]
pub(super) struct Row {
    pub(super) arms: Vec<Arm>,
    /// The arm comes from the variant's name or discriminant.
    pub(super) automatic: bool,
    pub(super) output: Option<Output>,
}

/// One way in.
pub(super) struct Arm {
    pub(super) pattern: Pattern,
    /// One for each field of the variant.
    pub(super) fills: Vec<Fill>,
}

/// A pattern with its variant's position, or none if it stands in `reject`.
#[derive(Clone, Copy)]
pub(super) struct Claim<'t> {
    pub(super) variant: Option<usize>,
    pub(super) pattern: &'t Pattern,
}

impl Row {
    /// The pattern that goes out as it stands.
    pub(super) fn plain_output(&self) -> Option<&Pattern> {
        match self.output.as_ref()? {
            Output::Arm(position) => Some(&self.arms[*position].pattern),
            output => output.automatic(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.arms.is_empty() && self.output.is_none()
    }
}

impl Table {
    pub(super) fn arms(&self) -> impl Iterator<Item = &Arm> {
        self.rows.iter().flat_map(|row| &row.arms)
    }

    /// Every pattern: those in `reject`, then the variants'.
    pub(super) fn claims(&self) -> Vec<Claim<'_>> {
        let mut claims: Vec<Claim<'_>> =
            self.rejects.iter().map(|pattern| Claim { variant: None, pattern }).collect();
        for (variant, row) in self.rows.iter().enumerate() {
            claims.extend(row.arms.iter().map(|arm| Claim { variant: Some(variant), pattern: &arm.pattern }));
        }
        claims
    }

    pub(super) fn can_fail_in(&self) -> bool {
        let has_fallback = || self.arms().any(|arm| arm.pattern.is_fallback());
        !self.rejects.is_empty() || (self.declared.kind != Kind::External && !has_fallback())
    }

    pub(super) fn can_fail_out(&self) -> bool {
        self.rows.iter().any(|row| row.output.is_none())
    }

    /// Whether some outgoing value is borrowed from its variant.
    pub(super) fn lends(&self) -> bool {
        !matches!(self.declared.kind, Kind::Int(_))
            && self.rows.iter().any(|row| row.output.as_ref().is_some_and(Output::borrows))
    }

    /// Whether some field is filled from the input, or from a part of it.
    pub(super) fn consumes_input(&self) -> bool {
        self.arms().any(|arm| arm.fills.iter().any(|fill| !matches!(fill, Fill::Default)))
    }

    pub(super) fn is_const(&self) -> bool {
        self.declared.has("const")
            || (self.declared.kind != Kind::External
                && self.arms().all(|arm| arm.fills.is_empty())
                && self.rows.iter().all(|row| row.output.as_ref().is_none_or(Output::is_constant)))
    }
}

impl Mapping<'_> {
    /// The enum's lifetime for which a variant keeps the input string, as `Other(&'a str)` does.
    pub(super) fn captured_lifetime(&self, table: &Table) -> Option<&syn::Lifetime> {
        let mut lifetimes = self.input.generics.lifetimes().map(|parameter| &parameter.lifetime);
        lifetimes.find(|lifetime| {
            table.declared.kind == Kind::Str
                && table
                    .rows
                    .iter()
                    .zip(&self.variants)
                    .any(|(row, variant)| fields::keeps_input(row, variant, lifetime))
        })
    }

    /// Names a claim in a message.
    pub(super) fn describe(&self, claim: Claim<'_>) -> String {
        let pattern = text(&claim.pattern.tokens);
        match claim.variant {
            Some(variant) => format!("`{pattern}` on `{}`", self.variants[variant].name),
            None => format!("`{pattern}` in `reject`"),
        }
    }
}

pub(super) fn build<'a>(declared: Declared<'a>, errors: &mut Errors) -> Mapping<'a> {
    let Declared { input, root, all, tables: declarations, variants } = declared;
    let mut tables: Vec<Table> = Vec::new();
    for declaration in declarations {
        tables.push(build_table(declaration, &variants, errors));
    }
    Mapping { input, root, all, variants, tables }
}

fn build_table(mut declared: Declaration, variants: &[Variant<'_>], errors: &mut Errors) -> Table {
    let before = errors.count();
    let mut rows: Vec<Row> = Vec::new();
    let mut rejects: Vec<Pattern> = Vec::new();
    if declared.kind != Kind::Unknown {
        let mut automatic = Automatic::new(&declared);
        let mut mentions = declared.mentions.iter().peekable();
        let silent = Mention::default();
        for (position, variant) in variants.iter().enumerate() {
            let mention = mentions.next_if(|mention| mention.variant == position).unwrap_or(&silent);
            automatic.advance_to(variant);
            rows.push(build_row(&declared, variant, mention, &automatic, errors));
        }
        if let Some(reject) = &declared.reject {
            rejects = parse_patterns(reject.clone(), &declared, errors);
        }
    }
    declared.broken |= errors.count() > before;
    Table { declared, rows, rejects }
}

fn build_row(
    table: &Declaration,
    variant: &Variant<'_>,
    mention: &Mention,
    automatic: &Automatic<'_>,
    errors: &mut Errors,
) -> Row {
    let mut row = Row { automatic: mention.pattern.is_none(), ..Row::default() };
    let written = if table.has("to_only") {
        mention.to.as_ref().or(mention.pattern.as_ref())
    } else {
        mention.to.as_ref()
    };
    row.output = written.map(|expr| Output::written(expr.clone(), table, variant));
    let patterns = match &mention.pattern {
        Some(_) if table.has("to_only") => Vec::new(),
        Some(pattern) => parse_patterns(pattern.clone(), table, errors),
        None if mention.skip.is_some() => Vec::new(),
        None => automatic.pattern(variant, errors).into_iter().collect(),
    };
    if table.has("to_only") {
        row.output = row.output.or_else(|| patterns.into_iter().next().map(Output::Automatic));
    } else {
        row.arms = fields::fill(patterns, variant, table, row.automatic, errors);
        row.output = row.output.or_else(|| Output::implied(&row.arms, table));
    }
    row
}
