//! Filters. They are plain impls, and this crate does not use the macros.

use plugin_api::{Extension, Filter, Load};

pub struct Upper;

impl Filter for Upper {
    fn apply(&self, text: &str) -> String {
        text.to_uppercase()
    }
}

impl Load for Upper {
    fn load(_name: &str, _extensions: &[Extension]) -> Option<Self> {
        Some(Self)
    }
}

pub struct WordCount;

impl Filter for WordCount {
    fn apply(&self, text: &str) -> String {
        text.split_whitespace().count().to_string()
    }
}

impl Load for WordCount {
    fn load(_name: &str, _extensions: &[Extension]) -> Option<Self> {
        Some(Self)
    }
}

/// Private, so the program's enum cannot name it.
struct Reverse;

impl Filter for Reverse {
    fn apply(&self, text: &str) -> String {
        text.split_whitespace().rev().collect::<Vec<&str>>().join(" ")
    }
}

pub const EXTENSIONS: &[Extension] = &[Extension { name: "reverse", build: || Box::new(Reverse) }];
