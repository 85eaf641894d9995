//! A pattern of an external type: the values that it matches, and the names that it binds.

use proc_macro2::Ident;
use quote::ToTokens;
use support::diagnostics::error_at;
use support::names::plain;
use support::text::text;
use syn::punctuated::Punctuated;
use syn::{Expr, Lit, Member, Pat, PatIdent, PatRange, PatStruct, Path, RangeLimits, Token};

use crate::number::{IntType, Interval, Number};
use crate::value_set::{Length, Scalar, Sequence, ValueSet};

pub(crate) struct ExternalPattern {
    pub(crate) syntax: Pat,
    pub(crate) bindings: Vec<Ident>,
    /// It leaves something open, so it is no value that could go out.
    pub(crate) is_open: bool,
    /// The names in upper case that stand alone in its payload. Rust takes one that is not in scope
    /// for a binding, which matches everything.
    pub(crate) inner_names: Vec<Ident>,
}

impl ExternalPattern {
    /// Reads one alternative. `type_name` is the name of the table's type.
    pub(crate) fn parse(syntax: Pat, type_name: Option<&str>) -> syn::Result<(Self, ValueSet)> {
        let mut reader = Reader::default();
        let mut values: ValueSet = match &syntax {
            Pat::Ident(name) if is_lone(name) => ValueSet::name(plain(&name.ident)),
            Pat::Ident(_) | Pat::Rest(_) => return Err(not_a_pattern(&syntax)),
            _ => reader.read(&syntax)?,
        };
        // `Status::Failed` and `Failed` are one variant.
        if let Some(path) = head(&syntax).filter(|path| last_but_one(path).as_deref() == type_name) {
            if let ValueSet::Named(name, _) = &mut values {
                *name = last_name(path);
            }
        }
        let Reader { bindings, is_open, inner_names } = reader;
        Ok((Self { syntax, bindings, is_open, inner_names }, values))
    }

    /// The name at its head, if that stands without a path and so belongs to the table's type.
    pub(crate) fn bare_name(&self) -> Option<&Ident> {
        match &self.syntax {
            Pat::Ident(name) => Some(&name.ident),
            syntax => head(syntax)?.get_ident().filter(|name| *name != "Self"),
        }
    }

    pub(crate) fn has_fields(&self) -> bool {
        matches!(self.syntax, Pat::Struct(_) | Pat::TupleStruct(_))
    }
}

/// The path that a pattern starts with.
fn head(pattern: &Pat) -> Option<&Path> {
    match pattern {
        Pat::Path(pattern) if pattern.qself.is_none() => Some(&pattern.path),
        Pat::TupleStruct(pattern) if pattern.qself.is_none() => Some(&pattern.path),
        Pat::Struct(pattern) if pattern.qself.is_none() => Some(&pattern.path),
        _ => None,
    }
}

fn last_name(path: &Path) -> String {
    path.segments.last().map(|last| plain(&last.ident)).unwrap_or_default()
}

fn last_but_one(path: &Path) -> Option<String> {
    let position: usize = path.segments.len().checked_sub(2)?;
    Some(plain(&path.segments[position].ident))
}

/// Whether it is a name without `ref`, `mut` or `@`.
fn is_lone(name: &PatIdent) -> bool {
    name.by_ref.is_none() && name.mutability.is_none() && name.subpat.is_none()
}

/// Whether a name in a payload is a binding. As in Rust's own style, one in upper case is none.
pub(crate) fn is_binding(name: &PatIdent) -> bool {
    !is_lone(name) || !plain(&name.ident).starts_with(char::is_uppercase)
}

/// Collects what [`ExternalPattern`] holds, while it works out the values.
#[derive(Default)]
struct Reader {
    bindings: Vec<Ident>,
    is_open: bool,
    inner_names: Vec<Ident>,
}

impl Reader {
    fn read(&mut self, pattern: &Pat) -> syn::Result<ValueSet> {
        self.is_open |= matches!(pattern, Pat::Wild(_) | Pat::Rest(_) | Pat::Range(_) | Pat::Or(_));
        Ok(match pattern {
            Pat::Wild(_) | Pat::Rest(_) => ValueSet::Any,
            Pat::Ident(name) if is_binding(name) => self.read_binding(name)?,
            Pat::Ident(name) => {
                self.inner_names.push(name.ident.clone());
                ValueSet::name(plain(&name.ident))
            }
            Pat::Path(path) => ValueSet::name(text(path)),
            Pat::Lit(literal) => literal_values(&literal.lit),
            Pat::Range(range) => range_values(range).unwrap_or_else(|| ValueSet::UnknownRange(text(range))),
            Pat::Macro(call) => ValueSet::UnknownRange(text(call)),
            Pat::Paren(inner) => self.read(&inner.pat)?,
            Pat::Reference(inner) => self.read(&inner.pat)?,
            Pat::Or(or) => {
                let mut choices: Vec<ValueSet> = Vec::new();
                for case in &or.cases {
                    choices.push(self.read(case)?);
                }
                ValueSet::Union(choices)
            }
            Pat::Tuple(tuple) => self.read_sequence(&tuple.elems, Length::Fixed)?,
            Pat::Slice(slice) => self.read_sequence(&slice.elems, Length::Variable)?,
            // What has fields is no constant, so its last name tells which variant it is.
            Pat::TupleStruct(tuple) => {
                let fields: ValueSet = self.read_sequence(&tuple.elems, Length::Fixed)?;
                ValueSet::Named(last_name(&tuple.path), Box::new(fields))
            }
            Pat::Struct(record) => {
                ValueSet::Named(last_name(&record.path), Box::new(self.read_record(record)?))
            }
            _ => return Err(not_a_pattern(pattern)),
        })
    }

    fn read_binding(&mut self, name: &PatIdent) -> syn::Result<ValueSet> {
        if name.ident == "self" {
            return Err(not_a_pattern(name));
        }
        self.is_open = true;
        if !self.bindings.contains(&name.ident) {
            self.bindings.push(name.ident.clone());
        }
        match &name.subpat {
            Some((_, inner)) => self.read(inner),
            None => Ok(ValueSet::Any),
        }
    }

    fn read_sequence(
        &mut self,
        elements: &Punctuated<Pat, Token![,]>,
        length: Length,
    ) -> syn::Result<ValueSet> {
        let mut sequence = Sequence { front: Vec::new(), back: None, length };
        for element in elements {
            let values: ValueSet = self.read(element)?;
            match &mut sequence.back {
                None if is_rest(element) => sequence.back = Some(Vec::new()),
                None => sequence.front.push(values),
                Some(back) => back.push(values),
            }
        }
        Ok(ValueSet::Sequence(sequence))
    }

    fn read_record(&mut self, record: &PatStruct) -> syn::Result<ValueSet> {
        let mut fields: Vec<(String, ValueSet)> = Vec::new();
        for field in &record.fields {
            let name: String = match &field.member {
                Member::Named(name) => plain(name),
                Member::Unnamed(position) => position.index.to_string(),
            };
            fields.push((name, self.read(&field.pat)?));
        }
        if record.rest.is_some() {
            self.is_open = true;
            // This keeps `Name { .. }` apart from `Name`, which is one value.
            fields.push(("..".to_owned(), ValueSet::Any));
        }
        Ok(ValueSet::Record(fields))
    }
}

/// Whether this is `..` or `name @ ..`.
fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|(_, inner)| is_rest(inner)),
        _ => matches!(pattern, Pat::Rest(_)),
    }
}

fn literal_values(literal: &Lit) -> ValueSet {
    match literal {
        Lit::Str(string) => ValueSet::Text(format!("{:?}", string.value())),
        Lit::ByteStr(bytes) => {
            let mut front: Vec<ValueSet> = Vec::new();
            for byte in bytes.value() {
                front
                    .push(ValueSet::Scalars(Scalar::Integer, Interval::single(Number::Natural(byte.into()))));
            }
            ValueSet::Sequence(Sequence { front, back: None, length: Length::Variable })
        }
        _ => match scalar(literal) {
            Some((scalar, number)) => ValueSet::Scalars(scalar, Interval::single(number)),
            None => ValueSet::UnknownValue(text(literal)),
        },
    }
}

/// The literal's place among the values of its type.
fn scalar(literal: &Lit) -> Option<(Scalar, Number)> {
    match literal {
        Lit::Char(letter) => Some((Scalar::Char, Number::Natural(letter.value().into()))),
        Lit::Bool(flag) => Some((Scalar::Bool, Number::Natural(flag.value.into()))),
        Lit::Byte(byte) => Some((Scalar::Integer, Number::Natural(byte.value().into()))),
        Lit::Float(float) => float_scalar(float.base10_digits()),
        Lit::Int(int) if int.suffix().starts_with('f') => float_scalar(int.base10_digits()),
        Lit::Int(int) => Some((Scalar::Integer, Number::from_digits(int.base10_digits())?)),
        _ => None,
    }
}

fn float_scalar(digits: &str) -> Option<(Scalar, Number)> {
    let float: f64 = digits.parse().ok()?;
    let magnitude = i128::from(float.abs().to_bits());
    Some((Scalar::Float, Number::from(if float < 0.0 { -magnitude } else { magnitude })))
}

/// A range, if its ends are literals.
fn range_values(range: &PatRange) -> Option<ValueSet> {
    let mut of_type = Scalar::Integer;
    let mut interval = Interval { low: IntType::ALIAS.min(), high: IntType::ALIAS.max() };
    if let Some(start) = &range.start {
        (of_type, interval.low) = range_end(start)?;
    }
    if let Some(end) = &range.end {
        (of_type, interval.high) = range_end(end)?;
        if matches!(range.limits, RangeLimits::HalfOpen(_)) {
            interval.high = interval.high.previous()?;
        }
    }
    Some(ValueSet::Scalars(of_type, interval))
}

fn range_end(end: &Expr) -> Option<(Scalar, Number)> {
    if let Expr::Lit(literal) = end { scalar(&literal.lit) } else { None }
}

pub(crate) fn not_a_pattern(found: &dyn ToTokens) -> syn::Error {
    let message = format!(
        "`{}` is not a pattern; write `Name`, `Name(field)`, `Name {{ field }}` or `_`, \
         and put an expression in `to(..)`",
        text(found)
    );
    error_at(found, message)
}
