//! Writes the contestants that are too long to write out: large enums and their lookups.

mod calls;
mod lookups;

use std::path::PathBuf;
use std::{env, fs, io};

const KEY_FOLDERS: [&str; 2] = ["../tests/keys", "keys"];

struct KeyList {
    name: String,
    keys: Vec<String>,
}

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut lists = read_lists()?;
    // A debug build refuses to measure, so it only serves to check the code, and a few keys do.
    if env::var("PROFILE").is_ok_and(|profile| profile == "debug") {
        lists.iter_mut().for_each(|list| list.keys.truncate(8));
    }
    fs::write(out.join("lookups.rs"), lookups::tables(&lists))?;
    fs::write(out.join("few_handlers.rs"), calls::handlers(4))?;
    fs::write(out.join("many_handlers.rs"), calls::handlers(64))?;
    fs::write(out.join("probes.rs"), lookups::size_probes(&lists))
}

fn read_lists() -> io::Result<Vec<KeyList>> {
    let mut lists = Vec::new();
    for folder in KEY_FOLDERS {
        println!("cargo::rerun-if-changed={folder}");
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            if let Some(name) = entry.file_name().to_string_lossy().strip_suffix(".txt") {
                let keys = fs::read_to_string(entry.path())?.lines().map(String::from).collect();
                lists.push(KeyList { name: name.into(), keys });
            }
        }
    }
    lists.sort_by_key(|list| (list.keys.len(), list.name.clone()));
    Ok(lists)
}

/// Joins what `each` makes of every item and its number.
fn join<T>(items: impl IntoIterator<Item = T>, each: impl Fn(usize, T) -> String) -> String {
    items.into_iter().enumerate().map(|(n, item)| each(n, item)).collect()
}
