//! Writes the contestants that are too long to write out: large enums and their lookups.

mod calls;
mod codes;
mod json;
mod lookups;

use std::path::PathBuf;
use std::{env, fs, io};

/// Names a folder whose `keys` and `codes` take the place of the project's lists.
const OWN_LISTS: &str = "BENCH_LISTS";

struct List {
    name: String,
    lines: Vec<String>,
}

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-env-changed={OWN_LISTS}");
    let (keys, codes) = match env::var(OWN_LISTS) {
        Ok(folder) => (read_lists(&[&format!("{folder}/keys")])?, read_lists(&[&format!("{folder}/codes")])?),
        Err(_) => (read_lists(&["../tests/keys", "keys"])?, read_lists(&["codes"])?),
    };
    fs::write(out.join("lookups.rs"), lookups::tables(&keys))?;
    fs::write(out.join("json.rs"), json::readers(&keys))?;
    fs::write(out.join("codes.rs"), codes::lists(&codes))?;
    fs::write(out.join("few_handlers.rs"), calls::handlers(4))?;
    fs::write(out.join("many_handlers.rs"), calls::handlers(64))?;
    fs::write(out.join("probes.rs"), lookups::size_probes(&keys) + &codes::size_probes(&codes))
}

fn read_lists(folders: &[&str]) -> io::Result<Vec<List>> {
    // A debug build refuses to measure, so it only serves to check the code, and a few lines do.
    let most_lines = if env::var("PROFILE").is_ok_and(|profile| profile == "debug") { 8 } else { usize::MAX };
    let mut lists = Vec::new();
    for folder in folders {
        println!("cargo::rerun-if-changed={folder}");
        for entry in fs::read_dir(folder).map_err(|error| io::Error::other(format!("{folder}: {error}")))? {
            let entry = entry?;
            if let Some(name) = entry.file_name().to_string_lossy().strip_suffix(".txt") {
                let lines =
                    fs::read_to_string(entry.path())?.lines().take(most_lines).map(String::from).collect();
                lists.push(List { name: name.into(), lines });
            }
        }
    }
    lists.sort_by_key(|list| (list.lines.len(), list.name.clone()));
    Ok(lists)
}

/// Joins what `each` makes of every item and its number.
fn join<T>(items: impl IntoIterator<Item = T>, each: impl Fn(usize, T) -> String) -> String {
    items.into_iter().enumerate().map(|(n, item)| each(n, item)).collect()
}
