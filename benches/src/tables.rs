//! The generated string lookups: every contestant on every key list, exact and ignoring case.

use std::cell::RefCell;

/// Writes each input's position in the key list, or `MISS`, to the answers.
pub type Answer = fn(&[&str], &mut [u16]);

pub const MISS: u16 = u16::MAX;
pub const PEERS: [&str; 5] = ["hashify", "strum", "phf", "`HashMap`", "`match`"];

pub struct Table {
    pub list: &'static str,
    pub keys: &'static [&'static str],
    pub ignore_case: bool,
    pub ours: Answer,
    /// Ours, handing each error to code that the optimiser cannot see.
    pub ours_kept: Answer,
    hashify: Answer,
    strum: Answer,
    phf: Answer,
    hash_map: Answer,
    plain_match: Answer,
}

impl Table {
    /// In the order of `PEERS`.
    pub fn peers(&self) -> [Answer; 5] {
        [self.hashify, self.strum, self.phf, self.hash_map, self.plain_match]
    }

    pub fn label(&self) -> String {
        let mode = if self.ignore_case { ", any case" } else { "" };
        format!("{} ({}){mode}", self.list, self.keys.len())
    }
}

/// Gives each contestant a loop of its own, which is also the only caller of its lookup.
macro_rules! answer_with {
    ($find:ident) => {
        |inputs, answers| {
            for (input, answer) in inputs.iter().zip(answers) {
                *answer = $find(input).map_or(MISS, |key| key as u16);
            }
        }
    };
}

fn with_lowered<T>(input: &str, find: impl FnOnce(&str) -> T) -> T {
    thread_local!(static BUFFER: RefCell<String> = const { RefCell::new(String::new()) });
    BUFFER.with_borrow_mut(|buffer| {
        input.clone_into(buffer);
        buffer.make_ascii_lowercase();
        find(buffer)
    })
}

pub static TABLES: &[Table] = include!(concat!(env!("OUT_DIR"), "/lookups.rs"));
