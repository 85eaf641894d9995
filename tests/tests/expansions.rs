//! The compiler's real expansion of each file in `tests/expansions`, against its snapshot.
//!
//! Printing differs between compilers, so on any but the snapshots' own the files must only build.
//! `SNAPSHOTS=overwrite cargo test --test expansions` writes them anew.

use std::{env, fs};

use dispatch_tests::{Scratch, is_snapshot_compiler};

#[test]
fn expansions_match_their_snapshots() {
    let (compares, overwrites) =
        (is_snapshot_compiler(), env::var("SNAPSHOTS").is_ok_and(|mode| mode == "overwrite"));
    let mut checked: usize = 0;
    for entry in fs::read_dir("expansions").unwrap() {
        let path = entry.unwrap().path();
        if path.to_string_lossy().ends_with(".expanded.rs") {
            continue;
        }
        let (expanded, snapshot) =
            (expand(&fs::read_to_string(&path).unwrap()), path.with_extension("expanded.rs"));
        if overwrites {
            fs::write(&snapshot, &expanded).unwrap();
        } else if compares {
            assert_eq!(expanded, fs::read_to_string(&snapshot).unwrap(), "{}", snapshot.display());
        }
        checked += 1;
    }
    assert!(checked > 0);
}

fn expand(source: &str) -> String {
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "expansion", "2024", "dispatch-core", source);
    let run = |arguments: &[&str]| {
        // As in `cargo expand`, this unlocks the printer. Naming the crate leaves the others as they are.
        let output = scratch.run(arguments, &[("RUSTC_BOOTSTRAP", "expansion")]);
        assert!(output.status.success(), "{source}\n{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    run(&["check", "--features", "serde"]);
    let printed = run(&["rustc", "--profile", "check", "--features", "serde", "--", "-Zunpretty=expanded"]);
    let mut file = syn::parse_file(&printed).unwrap();
    file.attrs.clear();
    file.items.retain(|item| !is_the_compilers_own(item));
    without_hashes(&prettyplease::unparse(&file))
}

/// The prelude, and the impls of the built-in derives.
fn is_the_compilers_own(item: &syn::Item) -> bool {
    const BUILT_IN: [&str; 11] = [
        "Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd",
        "StructuralPartialEq", "TrivialClone",
    ];
    let has = |attributes: &[syn::Attribute], name| attributes.iter().any(|one| one.path().is_ident(name));
    match item {
        syn::Item::ExternCrate(_) => true,
        syn::Item::Use(import) => has(&import.attrs, "prelude_import"),
        syn::Item::Impl(syn::ItemImpl { attrs, trait_: Some((path, _)), .. }) => {
            let name = path.segments.last().unwrap().ident.to_string();
            has(attrs, "automatically_derived") && BUILT_IN.contains(&name.as_str())
        }
        _ => false,
    }
}

/// The name of a trait's hidden macro ends in a hash of its place.
fn without_hashes(code: &str) -> String {
    let words = code.split(' ').map(|word| match word.rsplit_once('_') {
        Some((name, _hash)) if name.starts_with("__dispatch_") => format!("{name}_HASH"),
        _ => word.to_owned(),
    });
    words.collect::<Vec<String>>().join(" ")
}
