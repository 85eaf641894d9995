//! What stands in `#[dispatch_enum(..)]`.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Path;

use super::imports::Imports;
use super::listed::Listed;
use crate::support::diagnostics::{Errors, error_at, nearest, suggestion};
use crate::support::options::{Argument, Entry, crate_path, parts};
use crate::support::text::text;
use crate::support::tokens::{flatten, is_group, is_punct, is_word, split, stream};

const OPTIONS: [&str; 7] = ["kind", "set", "with", "unsafe", "use", "remote", "crate"];

#[derive(Default)]
pub(crate) struct Arguments {
    pub(crate) traits: Vec<Listed>,
    pub(crate) kind: Option<Companion>,
    pub(crate) set: Option<Companion>,
    pub(crate) overrides: Vec<Override>,
    pub(crate) imports: Imports,
    pub(crate) remote: Option<Path>,
    pub(crate) root: Option<Path>,
    /// The enum that is written in place, on a trait.
    pub(crate) inline_enum: Option<TokenStream>,
    /// The first token of each entry that concerns an enum, and of each that concerns a trait.
    pub(crate) for_enum: Vec<TokenTree>,
    pub(crate) for_trait: Vec<Ident>,
}

/// `kind(Name, derive(..))` or `set(Name, derive(..))`.
pub(crate) struct Companion {
    pub(crate) name: Ident,
    pub(crate) derives: Vec<Path>,
}

/// `item = path` or `Trait::item = path` in `with(..)`.
pub(crate) struct Override {
    pub(crate) owner: Option<Ident>,
    pub(crate) item: Ident,
    pub(crate) value: TokenStream,
}

impl Arguments {
    pub(crate) fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let mut arguments = Self::default();
        let tokens = flatten(tokens);
        let enum_start =
            tokens.iter().position(|token| is_word(Some(token), "enum")).map_or(tokens.len(), |keyword| {
                tokens[..keyword]
                    .iter()
                    .rposition(|token| is_punct(Some(token), ','))
                    .map_or(0, |comma| comma + 1)
            });
        let (options, inline_enum) = tokens.split_at(enum_start);
        let mut seen: Vec<String> = Vec::new();
        for part in parts(stream(options), errors) {
            arguments.read(&part, &mut seen, errors);
        }
        let is_body = |token: &TokenTree| is_group(Some(token), Delimiter::Brace);
        let end = inline_enum.iter().rposition(is_body).map_or(inline_enum.len(), |body| body + 1);
        let (inline_enum, rest) = inline_enum.split_at(end);
        let rest = &rest[usize::from(is_punct(rest.first(), ','))..];
        if !rest.is_empty() {
            errors.at(&stream(rest), "traits and options stand before the `enum`; move this there");
        }
        arguments.inline_enum = (!inline_enum.is_empty()).then(|| stream(inline_enum));
        arguments
    }

    pub(crate) fn root(&self) -> TokenStream {
        crate_path(self.root.as_ref())
    }

    fn read(&mut self, part: &[TokenTree], seen: &mut Vec<String>, errors: &mut Errors) {
        let entry = Entry::parse(part).ok().filter(|entry| match entry.argument {
            Argument::List(_) | Argument::Value(_) => true,
            Argument::None => entry.word.starts_with(char::is_lowercase),
            Argument::Type(_) | Argument::Other(_) => false,
        });
        let before = errors.count();
        let Some(entry) = entry else {
            self.list_trait(part, None, errors);
            return self.for_enum.extend(part.first().filter(|_| errors.count() == before).cloned());
        };
        match entry.word.as_str() {
            "kind" | "set" | "remote" | "crate" if entry.is_repeated(seen, errors) => {}
            "kind" => self.kind = Companion::parse(&entry, errors),
            "set" => self.set = Companion::parse(&entry, errors),
            "crate" => self.root = entry.path("path::to::dispatch_core", errors),
            "remote" => self.remote = entry.path("other::Trait", errors),
            "with" => {
                for part in split(&flatten(entry.list("method = path::to::function", errors)), ',') {
                    self.read_override(part, &entry.name, errors);
                }
            }
            "unsafe" => {
                for part in parts(entry.list("Trait", errors), errors) {
                    self.list_trait(&part, Some(&entry.name), errors);
                }
            }
            "use" => {
                for part in parts(entry.list("std::time::Duration", errors), errors) {
                    errors.keep(self.imports.read(&[], &part));
                }
            }
            _ => errors.at(&entry.name, unknown_option(&entry.word)),
        }
        match entry.word.as_str() {
            "use" | "remote" => self.for_trait.push(entry.name),
            "crate" => {}
            _ => self.for_enum.extend((errors.count() == before).then(|| entry.name.into())),
        }
    }

    fn list_trait(&mut self, tokens: &[TokenTree], vouched: Option<&Ident>, errors: &mut Errors) {
        let Some(listed) = errors.keep(Listed::parse(stream(tokens), vouched.cloned())) else { return };
        let name = text(&listed.written);
        if self.traits.iter().any(|earlier| text(&earlier.written) == name) {
            errors.at(&listed.written, format!("`{name}` is listed twice; keep one"));
        } else {
            self.traits.push(listed);
        }
    }

    fn read_override(&mut self, tokens: &[TokenTree], with: &Ident, errors: &mut Errors) {
        let equals = tokens.iter().position(|token| is_punct(Some(token), '=')).unwrap_or(tokens.len());
        let target = syn::parse2::<Path>(stream(&tokens[..equals])).ok();
        let value = stream(tokens.get(equals + 1..).unwrap_or_default());
        let names: Vec<Ident> =
            target.into_iter().flat_map(|path| path.segments).map(|segment| segment.ident).collect();
        let (owner, item) = match names.as_slice() {
            [owner @ .., item] if owner.len() < 2 && !value.is_empty() => {
                (owner.first().cloned(), item.clone())
            }
            _ => {
                let place = if tokens.is_empty() { quote!(#with) } else { stream(tokens) };
                return errors.at(&place, "expected `method = path::to::function`");
            }
        };
        if self.overrides.iter().any(|earlier| earlier.item == item && earlier.owner == owner) {
            return errors.at(&item, format!("`{item}` is given twice; keep one"));
        }
        self.overrides.push(Override { owner, item, value });
    }
}

fn unknown_option(word: &str) -> String {
    match word {
        "deref" | "no_from" | "primary" => {
            format!("`{word}` goes on a variant; write `#[dispatch({word})]` there")
        }
        "skip" => "`skip` goes on a default method; write `#[dispatch(skip)]` there".to_owned(),
        "derive" => {
            "`derive` goes inside `kind(Name, derive(..))` or `set(Name, derive(..))`, or on the enum itself"
                .to_owned()
        }
        _ if nearest(word, &OPTIONS).is_some() => {
            format!("unknown option `{word}`; {}", suggestion(word, &OPTIONS))
        }
        _ => format!("unknown option `{word}`; {}, or a trait", suggestion(word, &OPTIONS)),
    }
}

impl Companion {
    fn parse(entry: &Entry, errors: &mut Errors) -> Option<Self> {
        let word = &entry.word;
        let list = parts(entry.list("Name", errors), errors);
        let (name, options) = list.split_first()?;
        let Ok(name) = syn::parse2::<Ident>(stream(name)) else {
            errors.at(
                &stream(name),
                format!(
                    "expected the name of the new type; write `{word}(Name)` or `{word}(Name, derive(..))`"
                ),
            );
            return None;
        };
        let mut derives: Vec<Path> = Vec::new();
        for option in options {
            match Entry::parse(option) {
                Ok(derive) if derive.word == "derive" => {
                    for path in parts(derive.list("Trait", errors), errors) {
                        let parsed = syn::parse::Parser::parse2(Path::parse_mod_style, stream(&path));
                        derives.extend(
                            errors.keep(
                                parsed.map_err(|_| {
                                    error_at(&stream(&path), "expected a derive macro".to_owned())
                                }),
                            ),
                        );
                    }
                }
                _ => errors
                    .at(&stream(option), format!("only `derive(..)` can follow the name in `{word}(..)`")),
            }
        }
        Some(Self { name, derives })
    }
}

/// Writes the sound entries that concern an enum, for the next stage to read.
impl ToTokens for Arguments {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        for Listed { written, vouched, .. } in &self.traits {
            tokens.extend(if vouched.is_some() { quote!(#vouched(#written),) } else { quote!(#written,) });
        }
        for (option, companion) in [(quote!(kind), &self.kind), (quote!(set), &self.set)] {
            let Some(Companion { name, derives }) = companion else { continue };
            tokens.extend(quote!(#option(#name #(, derive(#derives))*),));
        }
        for Override { owner, item, value } in &self.overrides {
            let owner = owner.iter();
            tokens.extend(quote!(with(#(#owner::)* #item = #value),));
        }
        tokens.extend(self.root.as_ref().map(|root| quote!(crate = #root,)));
    }
}
