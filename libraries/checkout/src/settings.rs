//! The settings file: one section for each provider that runs.

use std::fs;
use std::path::Path;

use dispatch_core::Subset;
use serde::Deserialize;
use serde::de::IntoDeserializer;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::Fallible;
use crate::providers::{AnyProvider, ProviderKind};

pub fn load(path: &Path) -> Fallible<Subset<AnyProvider>> {
    read(path).map_err(|error| format!("{}: {}", path.display(), error.to_string().trim_end()).into())
}

fn read(path: &Path) -> Fallible<Subset<AnyProvider>> {
    let text = String::from_utf8(fs::read(path)?).map_err(|_| "this is not UTF-8; save it as UTF-8")?;
    let providers = parse(&text).map_err(|mut error| {
        error.set_input(Some(&text));
        error
    })?;
    if providers.is_empty() {
        return Err(format!("no provider has a section; add one, such as `[{}]`", ProviderKind::Card).into());
    }
    Ok(providers)
}

/// Keeps the place of each name and value, so that an error can show its line.
pub fn parse(text: &str) -> Result<Subset<AnyProvider>, toml::de::Error> {
    let sections = DeTable::parse(text)?.into_inner().into_iter();
    sections
        .map(|(name, section)| {
            let name = Spanned::new(name.span(), DeValue::String(name.into_inner()));
            ProviderKind::deserialize(name.into_deserializer())?.configure(section.into_deserializer())
        })
        .collect()
}
