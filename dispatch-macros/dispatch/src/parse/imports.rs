//! `use(..)`: the names that a trait brings along.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Token, UseName, UsePath, UseRename, UseTree};

use support::diagnostics::{Errors, error_at};
use support::options::list;
use support::text::text;

#[derive(Default)]
pub(crate) struct Imports {
    /// Each name with the path that replaces it in the signatures.
    pub(crate) names: Vec<(Ident, TokenStream)>,
    /// The modules of `path::*`, and the traits of `path as _`, as the tail of a `use`.
    pub(crate) unnamed: Vec<TokenStream>,
}

impl Imports {
    pub(super) fn read(&mut self, trees: TokenStream, errors: &mut Errors) {
        let read = |input: ParseStream<'_>| {
            let written = input.cursor().token_stream();
            let invalid = format!("`{}` is no import; write a path as after `use`", text(&written));
            let leading: Option<Token![::]> = input.parse()?;
            let tree: UseTree = input.parse().map_err(|_| error_at(&written, invalid))?;
            Ok((leading, tree))
        };
        for (leading, tree) in list(trees, errors, read) {
            errors.keep(self.add(leading, &[], &tree));
        }
    }

    /// Adds what `tree` imports from the module `prefix`.
    fn add(&mut self, leading: Option<Token![::]>, prefix: &[&Ident], tree: &UseTree) -> syn::Result<()> {
        let refuse = |message: &str| Err(error_at(tree, message.to_owned()));
        let (last, alias) = match tree {
            UseTree::Path(UsePath { ident, .. })
            | UseTree::Name(UseName { ident })
            | UseTree::Rename(UseRename { ident, .. })
                if prefix.is_empty() && (ident == "self" || ident == "super") =>
            {
                return refuse(
                    "a relative path would lead elsewhere beside the enum; write it from `crate::`",
                );
            }
            UseTree::Path(step) => return self.add(leading, &[prefix, &[&step.ident]].concat(), &step.tree),
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add(leading, prefix, tree)?;
                }
                return Ok(());
            }
            UseTree::Glob(_) if prefix.is_empty() => return refuse("`*` needs a module; write `path::*`"),
            UseTree::Glob(star) => {
                self.unnamed.push(quote!(#leading #(#prefix::)* #star));
                return Ok(());
            }
            UseTree::Name(UseName { ident }) => (ident, None),
            UseTree::Rename(UseRename { ident, rename, .. }) => (ident, Some(rename)),
        };
        let segments = if last == "self" { prefix.to_vec() } else { [prefix, &[last]].concat() };
        let path = quote!(#leading #(#segments)::*);
        match alias.or(segments.last().copied()) {
            Some(name) if name == "_" => self.unnamed.push(quote!(#path as _)),
            Some(name) if syn::parse2::<Ident>(quote!(#name)).is_ok() => {
                self.names.push((name.clone(), path))
            }
            _ => return refuse("this imports no name; write a path as after `use`"),
        }
        Ok(())
    }
}
