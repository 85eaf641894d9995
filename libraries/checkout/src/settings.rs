//! The settings file: one section for each provider that runs.

use std::fs;
use std::path::Path;

use dispatch_core::Subset;

use crate::Fallible;
use crate::providers::{AnyProvider, ProviderKind};

pub fn load(path: &Path) -> Fallible<Subset<AnyProvider>> {
    read(path).map_err(|error| format!("{}: {}", path.display(), error.to_string().trim_end()).into())
}

fn read(path: &Path) -> Fallible<Subset<AnyProvider>> {
    let text = String::from_utf8(fs::read(path)?).map_err(|_| "this is not UTF-8; save it as UTF-8")?;
    let providers: Subset<AnyProvider> = toml::from_str(&text)?;
    if providers.is_empty() {
        return Err(format!("no provider has a section; add one, such as `[{}]`", ProviderKind::Card).into());
    }
    Ok(providers)
}
