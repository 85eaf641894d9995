//! The items that the mutations start from.

use std::fs;
use std::path::Path;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};

/// Every trait, enum and `impl` block that uses a macro in the other tests, traits first.
pub fn items() -> Vec<TokenStream> {
    let mut collector = Collector::default();
    for folder in ["../dispatch-core/src/private", "../tests"] {
        collector.read(Path::new(folder));
    }
    collector.traits.into_iter().chain(collector.others).collect()
}

/// The input of every `each` macro in the other tests.
pub fn each_inputs() -> Vec<TokenStream> {
    let mut collector = Collector::default();
    collector.read(Path::new("../tests"));
    collector.each_inputs
}

#[derive(Default)]
struct Collector {
    each_inputs: Vec<TokenStream>,
    traits: Vec<TokenStream>,
    others: Vec<TokenStream>,
}

impl Collector {
    fn read(&mut self, path: &Path) {
        if path.is_dir() {
            let mut entries: Vec<_> =
                fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()).collect();
            entries.sort();
            entries.iter().for_each(|entry| self.read(entry));
        } else if path.extension().is_some_and(|extension| extension == "rs")
            && !path.to_string_lossy().ends_with(".expanded.rs")
        {
            // Some of the compile-fail cases are not Rust.
            if let Ok(mut file) = syn::parse_file(&fs::read_to_string(path).unwrap()) {
                self.visit_file_mut(&mut file);
            }
        }
    }
}

impl VisitMut for Collector {
    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        if call.path.segments.last().is_some_and(|last| last.ident.to_string().starts_with("each_")) {
            self.each_inputs.push(call.tokens.clone());
        }
    }

    fn visit_item_mut(&mut self, item: &mut syn::Item) {
        let list = match item {
            syn::Item::Trait(_) => &mut self.traits,
            syn::Item::Enum(_) | syn::Item::Impl(_) => &mut self.others,
            _ => return visit_mut::visit_item_mut(self, item),
        };
        let tokens = item.to_token_stream();
        if ["dispatch_enum", "EnumMapping"].iter().any(|name| tokens.to_string().contains(name)) {
            list.push(tokens);
        }
    }
}
