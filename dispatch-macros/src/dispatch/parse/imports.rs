//! `use(..)`: the names that a trait brings along.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::Path;

use crate::support::diagnostics::error_at;
use crate::support::text::text;
use crate::support::tokens::{flatten, follows_path_separator, is_punct, is_word, mentions, split, stream};

#[derive(Default)]
pub(crate) struct Imports {
    /// Each name with the path that replaces it in the signatures.
    pub(crate) names: Vec<(Ident, TokenStream)>,
    /// The modules of `path::*`, and the traits of `path as _`, as the tail of a `use`.
    pub(crate) unnamed: Vec<TokenStream>,
}

impl Imports {
    /// Reads one tree of a `use`, below `prefix`.
    pub(super) fn read(&mut self, prefix: &[TokenTree], tree: &[TokenTree]) -> syn::Result<()> {
        let whole: Vec<TokenTree> = prefix.iter().chain(tree).cloned().collect();
        let invalid = || {
            error_at(
                &stream(tree),
                format!("`{}` is no import; write a path as after `use`", text(&stream(tree))),
            )
        };
        if prefix.is_empty() && (is_word(tree.first(), "self") || is_word(tree.first(), "super")) {
            let message = "a relative path would lead elsewhere beside the enum; write it from `crate::`";
            return Err(error_at(&stream(tree), message.to_owned()));
        }
        let (path, alias) = match whole.as_slice() {
            _ if tree.is_empty() => {
                return Err(error_at(&stream(prefix), "an import is missing between two commas".to_owned()));
            }
            [prefix @ .., TokenTree::Group(list)] if list.delimiter() == Delimiter::Brace => {
                return split(&flatten(list.stream()), ',')
                    .into_iter()
                    .try_for_each(|tree| self.read(prefix, tree));
            }
            [module @ .., _, _, star]
                if is_punct(Some(star), '*') && follows_path_separator(&whole, whole.len() - 1) =>
            {
                module_path(module).ok_or_else(invalid)?;
                self.unnamed.push(stream(&whole));
                return Ok(());
            }
            [path @ .., keyword, TokenTree::Ident(alias)] if is_word(Some(keyword), "as") => {
                (path, Some(alias))
            }
            path => (path, None),
        };
        let path = match path {
            [module @ .., _, _, last] if is_word(Some(last), "self") => module,
            path => path,
        };
        let parsed = module_path(path).ok_or_else(invalid)?;
        match alias.or(parsed.segments.last().map(|last| &last.ident)) {
            Some(name) if name == "_" => self.unnamed.push(quote!(#parsed as _)),
            Some(name) if syn::parse2::<Ident>(quote!(#name)).is_ok() => {
                self.names.push((name.clone(), stream(path)))
            }
            _ => return Err(invalid()),
        }
        Ok(())
    }
}

fn module_path(tokens: &[TokenTree]) -> Option<Path> {
    syn::parse::Parser::parse2(Path::parse_mod_style, stream(tokens))
        .ok()
        .filter(|_| !mentions(&stream(tokens), "Self"))
}
