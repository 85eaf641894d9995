//! The plain `match` that a use of an `each` macro stands for.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Attribute, Expr, ItemEnum, Pat, Variant};

use super::each_path::replace_each;
use crate::model::Pattern;
use crate::parse::each::{EachCall, WrittenArm};
use crate::syntax::attributes::{is_named, named};
use support::diagnostics::{Errors, error_at, nearest};
use support::names::plain;
use support::spans::generated_at;
use support::text::text;
use support::tokens::{first_span, is_punct, mentions};

pub(crate) struct EachMatch {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) span: Span,
    pub(crate) scrutinee: Expr,
    pub(crate) arms: Vec<EachArm>,
    /// One for each arm that fits no variant, or whose shape is not certain.
    pub(crate) misfits: Vec<syn::Error>,
    pub(crate) root: TokenStream,
}

pub(crate) struct EachArm {
    pub(crate) attributes: Vec<Attribute>,
    /// The `cfg` predicates of the earlier arms that take this one's place where they exist.
    pub(crate) unless: Vec<TokenStream>,
    pub(crate) pattern: TokenStream,
    pub(crate) guard: Option<TokenStream>,
    pub(crate) body: EachBody,
}

pub(crate) enum EachBody {
    Expr(TokenStream),
    /// Statements that use a method or a field of one of the `bindings`, which their variant may lack.
    InVariant {
        statements: TokenStream,
        bindings: Vec<Ident>,
        variant: Span,
        braces: Span,
    },
}

/// An arm without a guard, which leaves its values to no later one.
struct Taken {
    pattern: Pattern,
    /// The predicates of its `cfg`s.
    conditions: Vec<TokenStream>,
}

/// Collects the arms, in their order.
struct Planner<'a> {
    shapes: &'a ItemEnum,
    arms: Vec<EachArm>,
    taken: Vec<Taken>,
}

pub(crate) fn each_match(call: &EachCall, errors: &mut Errors) -> EachMatch {
    let EachCall { root, shapes, matched } = call;
    let mut planner = Planner { shapes, arms: Vec::new(), taken: Vec::new() };
    let mut misfits: Vec<syn::Error> = Vec::new();
    for arm in &matched.arms {
        for written in alternatives(&arm.pattern, shapes) {
            let pattern = Pattern::new(written, shapes);
            if !pattern.has_each() {
                planner.keep(arm, written, pattern);
            } else if let Some(error) = conditional_field(written) {
                misfits.push(error);
            } else if shapes.variants.iter().all(|variant| pattern.for_variant(variant).is_none()) {
                misfits.push(misfit(written, &pattern, shapes));
            } else if planner.copy(arm, written, &pattern) == 0 {
                errors.warn(
                    written,
                    "earlier arms take every variant of this shape, so this one never runs; remove it",
                );
            }
        }
    }
    EachMatch {
        attributes: matched.attributes.clone(),
        span: generated_at(matched.span),
        scrutinee: matched.scrutinee.clone(),
        arms: planner.arms,
        misfits,
        root: root.clone(),
    }
}

/// Each side of a `|` has a shape of its own, and so becomes an arm of its own.
fn alternatives<'a>(pattern: &'a Pat, shapes: &ItemEnum) -> Vec<&'a Pat> {
    if !Pattern::new(pattern, shapes).has_each() {
        return vec![pattern];
    }
    match pattern {
        Pat::Paren(inner) => alternatives(&inner.pat, shapes),
        Pat::Or(or) => or.cases.iter().flat_map(|case| alternatives(case, shapes)).collect(),
        other => vec![other],
    }
}

/// Whether this is a `cfg`, or a `cfg_attr` that may become one.
fn may_remove(attribute: &Attribute) -> bool {
    is_named(attribute, &["cfg", "cfg_attr"]) && mentions(attribute, "cfg")
}

/// The error for a field under `cfg`, on which it would depend which variants get a copy.
fn conditional_field(written: &Pat) -> Option<syn::Error> {
    struct Finder(Option<Attribute>);
    impl VisitMut for Finder {
        fn visit_attribute_mut(&mut self, attribute: &mut Attribute) {
            if self.0.is_none() && may_remove(attribute) {
                self.0 = Some(attribute.clone());
            }
        }
    }
    let mut finder = Finder(None);
    finder.visit_pat_mut(&mut written.clone());
    let message = "a pattern with `Each` cannot have a field under `cfg`; \
                   write the arm with the field and without it, and put a `cfg` on each";
    finder.0.map(|attribute| error_at(&attribute, message.to_owned()))
}

fn misfit(written: &Pat, pattern: &Pattern, shapes: &ItemEnum) -> syn::Error {
    let mut known: Vec<String> = Vec::new();
    for variant in &shapes.variants {
        known.extend(variant.fields.iter().filter_map(|field| field.ident.as_ref()).map(plain));
    }
    let known: Vec<&str> = known.iter().map(String::as_str).collect();
    let mut unknown = pattern.fields_of_each().into_iter().filter(|name| !known.contains(name));
    let advice: String = match unknown.find_map(|name| nearest(name, &known)) {
        Some(field) => format!("did you mean `{field}`?"),
        None => "write `Each(inner)` for one unnamed field, `Each { name, .. }` for a named one, or `Each` for none"
            .to_owned(),
    };
    error_at(
        written,
        format!("no variant of `{}` has the shape of `{}`; {advice}", shapes.ident, text(written)),
    )
}

impl Planner<'_> {
    /// Adds an arm without `Each` as it is.
    fn keep(&mut self, arm: &WrittenArm, written: &Pat, pattern: Pattern) {
        self.arms.push(EachArm {
            attributes: arm.attributes.clone(),
            unless: Vec::new(),
            pattern: written.to_token_stream(),
            guard: arm.guard.as_ref().map(ToTokens::to_token_stream),
            body: EachBody::Expr(arm.body.to_token_stream()),
        });
        self.take(arm, pattern);
    }

    /// Adds an arm for each variant that fits and is not taken, and says how many those were.
    fn copy(&mut self, arm: &WrittenArm, written: &Pat, pattern: &Pattern) -> usize {
        let arms_before = self.arms.len();
        for variant in &self.shapes.variants {
            let Some(pattern) = pattern.for_variant(variant) else { continue };
            let Some(unless) = self.conditions_that_take(&pattern) else { continue };
            let path = variant_path(self.shapes, variant);
            self.arms.push(EachArm {
                attributes: arm.attributes.clone(),
                unless,
                pattern: replace_each(written.to_token_stream(), &path),
                guard: arm.guard.as_ref().map(|guard| replace_each(guard.to_token_stream(), &path)),
                body: body(&arm.body, written, variant, &path),
            });
            self.take(arm, pattern);
        }
        self.arms.len() - arms_before
    }

    fn take(&mut self, arm: &WrittenArm, pattern: Pattern) {
        // An arm that a `cfg_attr` may remove is not relied on.
        if arm.guard.is_some() || named(&arm.attributes, &["cfg_attr"]).into_iter().any(may_remove) {
            return;
        }
        let mut conditions: Vec<TokenStream> = Vec::new();
        for cfg in named(&arm.attributes, &["cfg"]) {
            conditions.extend(cfg.meta.require_list().map(|list| list.tokens.clone()));
        }
        self.taken.push(Taken { pattern, conditions });
    }

    /// The predicates under which an earlier arm takes all that `pattern` matches. Nothing if one always does.
    fn conditions_that_take(&self, pattern: &Pattern) -> Option<Vec<TokenStream>> {
        let mut predicates: Vec<TokenStream> = Vec::new();
        for Taken { pattern: earlier, conditions } in &self.taken {
            if !earlier.covers(pattern) {
                continue;
            }
            if conditions.is_empty() {
                return None;
            }
            predicates.push(quote!(all(#(#conditions),*)));
        }
        Some(predicates)
    }
}

fn variant_path(shapes: &ItemEnum, variant: &Variant) -> TokenStream {
    let owner = &shapes.ident;
    let name = &variant.ident;
    quote!(#owner::#name)
}

fn body(written: &Expr, pattern: &Pat, variant: &Variant, path: &TokenStream) -> EachBody {
    let bindings = bindings_with_members(written.to_token_stream(), pattern);
    if bindings.is_empty() {
        return EachBody::Expr(replace_each(written.to_token_stream(), path));
    }
    let statements = match written {
        Expr::Block(block) if block.label.is_none() && block.attrs.is_empty() => {
            let statements = &block.block.stmts;
            quote!(#(#statements)*)
        }
        other => other.to_token_stream(),
    };
    let braces = first_span(written);
    EachBody::InVariant {
        statements: replace_each(statements, path),
        bindings,
        variant: variant.ident.span().resolved_at(braces),
        braces,
    }
}

/// The names in `pattern` that stand before a `.` in `code`.
fn bindings_with_members(code: TokenStream, pattern: &Pat) -> Vec<Ident> {
    let mut bindings: Vec<Ident> = Vec::new();
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    for (position, token) in tokens.iter().enumerate() {
        let has_member = tokens.get(position + 1).is_some_and(|next| is_punct(next, '.'));
        match token {
            TokenTree::Group(group) => bindings.extend(bindings_with_members(group.stream(), pattern)),
            TokenTree::Ident(name) if has_member && mentions(pattern, &name.to_string()) => {
                bindings.push(name.clone())
            }
            _ => {}
        }
    }
    bindings
}
