//! A pattern of an external type: the values that it matches, and the names that it binds.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Expr, Lit, Member, Pat, PatIdent, PatRange, PatStruct, Path, RangeLimits, Token};

use crate::number::{IntType, Number};
use crate::tree::{Scalar, Sequence, Tree};
use support::diagnostics::error_at;
use support::names::plain;
use support::text::text;

pub(crate) struct External {
    pub(crate) syntax: Pat,
    pub(crate) bindings: Vec<Ident>,
    /// It leaves something open, so it is no value that could go out.
    pub(crate) open: bool,
    /// A name in upper case stands alone below its head. Were it misspelt, it would be a binding.
    pub(crate) may_bind: bool,
}

impl External {
    /// Reads one alternative. `owner` is the name of the table's type.
    pub(crate) fn parse(syntax: Pat, owner: Option<&str>) -> syn::Result<(Self, Tree)> {
        let mut reader = Reader::default();
        let mut tree = match &syntax {
            Pat::Ident(name) if is_lone(name) => Tree::Named(plain(&name.ident), nothing()),
            Pat::Ident(_) | Pat::Rest(_) => return Err(not_a_pattern(&syntax)),
            _ => reader.read(&syntax)?,
        };
        // `Status::Failed` and `Failed` are one variant.
        if let (Tree::Named(name, _), Some(path)) = (&mut tree, head(&syntax)) {
            let mut names = path.segments.iter().rev().map(|segment| plain(&segment.ident));
            match (names.next(), names.next()) {
                (Some(last), before) if before.as_deref() == owner => *name = last,
                _ => {}
            }
        }
        Ok((Self { syntax, bindings: reader.bindings, open: reader.open, may_bind: reader.may_bind }, tree))
    }

    /// The name at its head, if that stands without a path and so belongs to the table's type.
    pub(crate) fn bare_head(&self) -> Option<&Ident> {
        match &self.syntax {
            Pat::Ident(name) => Some(&name.ident),
            syntax => head(syntax)?.get_ident().filter(|name| *name != "Self"),
        }
    }

    pub(crate) fn has_fields(&self) -> bool {
        matches!(self.syntax, Pat::Struct(_) | Pat::TupleStruct(_))
    }
}

fn head(pattern: &Pat) -> Option<&Path> {
    match pattern {
        Pat::Path(pattern) if pattern.qself.is_none() => Some(&pattern.path),
        Pat::TupleStruct(pattern) if pattern.qself.is_none() => Some(&pattern.path),
        Pat::Struct(pattern) if pattern.qself.is_none() => Some(&pattern.path),
        _ => None,
    }
}

/// What has fields is no constant, so its last name tells which variant it is.
fn last_name(path: &Path) -> String {
    path.segments.last().map(|last| plain(&last.ident)).unwrap_or_default()
}

fn is_lone(name: &PatIdent) -> bool {
    name.by_ref.is_none() && name.mutability.is_none() && name.subpat.is_none()
}

/// Whether a name below the head is a binding. As in Rust's own style, one in upper case is none.
pub(crate) fn is_binding(name: &PatIdent) -> bool {
    !is_lone(name) || !plain(&name.ident).starts_with(char::is_uppercase)
}

/// The fields of a variant or constant that has none.
fn nothing() -> Box<Tree> {
    Box::new(Tree::Record(Vec::new()))
}

#[derive(Default)]
struct Reader {
    bindings: Vec<Ident>,
    open: bool,
    may_bind: bool,
}

impl Reader {
    fn read(&mut self, pattern: &Pat) -> syn::Result<Tree> {
        self.open |= matches!(pattern, Pat::Wild(_) | Pat::Rest(_) | Pat::Range(_) | Pat::Or(_));
        Ok(match pattern {
            Pat::Wild(_) | Pat::Rest(_) => Tree::Any,
            Pat::Ident(name) if is_binding(name) => self.bind(name)?,
            Pat::Ident(name) => {
                self.may_bind = true;
                Tree::Named(plain(&name.ident), nothing())
            }
            Pat::Path(path) => Tree::Named(text(path), nothing()),
            Pat::Lit(literal) => literal_tree(&literal.lit),
            Pat::Range(range) => range_tree(range).unwrap_or_else(|| Tree::Text(text(range))),
            Pat::Macro(call) => Tree::Text(text(call)),
            Pat::Paren(inner) => self.read(&inner.pat)?,
            Pat::Reference(inner) => self.read(&inner.pat)?,
            Pat::Or(or) => {
                Tree::Either(or.cases.iter().map(|case| self.read(case)).collect::<syn::Result<_>>()?)
            }
            Pat::Tuple(tuple) => self.sequence(&tuple.elems, false)?,
            Pat::Slice(slice) => self.sequence(&slice.elems, true)?,
            Pat::TupleStruct(tuple) => {
                Tree::Named(last_name(&tuple.path), Box::new(self.sequence(&tuple.elems, false)?))
            }
            Pat::Struct(record) => Tree::Named(last_name(&record.path), Box::new(self.record(record)?)),
            _ => return Err(not_a_pattern(pattern)),
        })
    }

    fn bind(&mut self, name: &PatIdent) -> syn::Result<Tree> {
        if name.ident == "self" {
            return Err(not_a_pattern(name));
        }
        self.open = true;
        if !self.bindings.contains(&name.ident) {
            self.bindings.push(name.ident.clone());
        }
        name.subpat.as_ref().map_or(Ok(Tree::Any), |(_, inner)| self.read(inner))
    }

    fn sequence(&mut self, elements: &Punctuated<Pat, Token![,]>, is_slice: bool) -> syn::Result<Tree> {
        let mut sequence = Sequence { front: Vec::new(), back: None, is_slice };
        for element in elements {
            let tree = self.read(element)?;
            match &mut sequence.back {
                None if is_rest(element) => sequence.back = Some(Vec::new()),
                None => sequence.front.push(tree),
                Some(back) => back.push(tree),
            }
        }
        Ok(Tree::Sequence(sequence))
    }

    fn record(&mut self, record: &PatStruct) -> syn::Result<Tree> {
        let mut fields: Vec<(String, Tree)> = Vec::new();
        for field in &record.fields {
            let name = match &field.member {
                Member::Named(name) => plain(name),
                Member::Unnamed(position) => position.index.to_string(),
            };
            fields.push((name, self.read(&field.pat)?));
        }
        self.open |= record.rest.is_some();
        fields.extend(record.rest.as_ref().map(|_| ("..".to_owned(), Tree::Any)));
        Ok(Tree::Record(fields))
    }
}

/// Whether this is `..` or `name @ ..`.
fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|(_, inner)| is_rest(inner)),
        _ => matches!(pattern, Pat::Rest(_)),
    }
}

fn literal_tree(literal: &Lit) -> Tree {
    let single = |(scalar, number): (Scalar, Number)| Tree::Range(scalar, number, number);
    match literal {
        Lit::Str(string) => Tree::Text(format!("{:?}", string.value())),
        Lit::ByteStr(bytes) => {
            let front =
                bytes.value().into_iter().map(|byte| single((Scalar::Integer, i128::from(byte).into())));
            Tree::Sequence(Sequence { front: front.collect(), back: None, is_slice: true })
        }
        _ => scalar(literal).map_or_else(|| Tree::Text(text(literal)), single),
    }
}

fn scalar(literal: &Lit) -> Option<(Scalar, Number)> {
    match literal {
        Lit::Char(letter) => Some((Scalar::Char, Number::Natural(letter.value().into()))),
        Lit::Bool(flag) => Some((Scalar::Bool, Number::Natural(flag.value.into()))),
        Lit::Byte(byte) => Some((Scalar::Integer, Number::Natural(byte.value().into()))),
        Lit::Float(float) => float_scalar(float.base10_digits()),
        Lit::Int(int) if int.suffix().starts_with('f') => float_scalar(int.base10_digits()),
        Lit::Int(int) => {
            let number = int.base10_parse::<i128>().map(Number::from);
            Some((Scalar::Integer, number.or_else(|_| int.base10_parse().map(Number::Natural)).ok()?))
        }
        _ => None,
    }
}

fn float_scalar(digits: &str) -> Option<(Scalar, Number)> {
    let float: f64 = digits.parse().ok()?;
    let magnitude = i128::from(float.abs().to_bits());
    Some((Scalar::Float, Number::from(if float < 0.0 { -magnitude } else { magnitude })))
}

/// A range, if its ends are literals.
fn range_tree(range: &PatRange) -> Option<Tree> {
    let mut kind = Scalar::Integer;
    let mut read = |end: Option<&Expr>, open: Number| match end {
        None => Some(open),
        Some(Expr::Lit(literal)) => {
            let number: Number;
            (kind, number) = scalar(&literal.lit)?;
            Some(number)
        }
        Some(_) => None,
    };
    let low = read(range.start.as_deref(), IntType::ALIAS.min())?;
    let high = read(range.end.as_deref(), IntType::ALIAS.max())?;
    let is_exclusive = range.end.is_some() && matches!(range.limits, RangeLimits::HalfOpen(_));
    Some(Tree::Range(kind, low, if is_exclusive { high.previous()? } else { high }))
}

pub(crate) fn not_a_pattern(found: &dyn ToTokens) -> syn::Error {
    let message = format!(
        "`{}` is not a pattern; write `Name`, `Name(field)`, `Name {{ field }}` or `_`, \
         and put an expression in `to(..)`",
        text(found)
    );
    error_at(found, message)
}
