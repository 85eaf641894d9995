//! The links in the docs, as files and as `cargo doc` shows them.
//!
//! `cargo doc` carries some pages, where a link to `keys.md` would lead nowhere. Those pages link by label, as in
//! `[the set][keys.md#the-set]`. Each label is defined at the end of its page, and once more for rustdoc in
//! `dispatch-core/src/manual/links.md`. `SNAPSHOTS=overwrite cargo test --test manual` writes the definitions, and
//! turns ordinary links into labels.

mod markdown;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use dispatch_tests::Scratch;

use self::markdown::{anchors, targets, with_labels};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

/// The names of the pages that `cargo doc` carries.
fn carried() -> BTreeSet<String> {
    let files = fs::read_dir(root().join("dispatch-core/src/manual")).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    names.filter(|name| name.ends_with(".md") && name != "links.md").collect()
}

fn expect_file(path: &Path, expected: &str) {
    if std::env::var("SNAPSHOTS").is_ok_and(|mode| mode == "overwrite") {
        fs::write(path, expected).unwrap();
    }
    let is_current = fs::read_to_string(path).unwrap() == expected;
    assert!(is_current, "run `SNAPSHOTS=overwrite cargo test --test manual` for {}", path.display());
}

/// Where a link between files leads in rustdoc.
fn in_rustdoc(target: &str) -> String {
    let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
    match file.strip_suffix(".md") {
        Some("index") => format!("crate::manual{anchor}"),
        Some(page) if carried().contains(file) => format!("crate::manual::{page}{anchor}"),
        _ => "crate::manual#in-the-repository".to_owned(),
    }
}

/// One test, since each step reads what the one before may have written.
#[test]
fn every_link_leads_somewhere() {
    define_the_labels();
    follow_links_between_files();
    follow_links_in_rustdoc();
}

fn define_the_labels() {
    let mut labels = BTreeSet::new();
    for page in carried() {
        let path = root().join("docs").join(page);
        let text = with_labels(&fs::read_to_string(&path).unwrap());
        labels.extend(targets(&text).into_iter().filter(|target| !target.starts_with('#')));
        expect_file(&path, &text);
    }
    let definitions: String =
        labels.iter().map(|label| format!("[{label}]: {}\n", in_rustdoc(label))).collect();
    expect_file(&root().join("dispatch-core/src/manual/links.md"), &(definitions + "\n"));
}

fn follow_links_between_files() {
    let mut pages: Vec<PathBuf> =
        ["README.md", "ARCHITECTURE.md", "examples/README.md"].map(|page| root().join(page)).into();
    pages.extend(fs::read_dir(root().join("docs")).unwrap().map(|file| file.unwrap().path()));
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    let mut broken = Vec::new();
    for page in &pages {
        for target in targets(&fs::read_to_string(page).unwrap()) {
            let (file, anchor) = target.split_once('#').unwrap_or((&target, ""));
            let file = if file.is_empty() { page.clone() } else { page.with_file_name("").join(file) };
            let has_anchor = || fs::read_to_string(&file).is_ok_and(|text| anchors(&text).contains(anchor));
            if !file.exists() || (!anchor.is_empty() && !has_anchor()) {
                broken.push(format!("{}: {target}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

fn follow_links_in_rustdoc() {
    let temporary = env!("CARGO_TARGET_TMPDIR");
    let scratch = Scratch::new(temporary, "manual", "2024", "dispatch-core", "");
    let output =
        scratch.run(&["doc", "--no-deps", "--package", "dispatch-core"], &[("RUSTDOCFLAGS", "-Dwarnings")]);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let manual = Path::new(temporary).join("scratch/target/doc/dispatch_core/manual");
    let (mut followed, mut broken) = (0, Vec::new());
    for name in carried() {
        let folder = manual.join(name.trim_end_matches(".md").replace("index", ""));
        let page = folder.join("index.html");
        let html = fs::read_to_string(&page).unwrap();
        let (_, content) = html.split_once("class=\"docblock\"").unwrap();
        for link in content.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = fs::read_to_string(if file.is_empty() { page.clone() } else { folder.join(file) });
            let arrives =
                target.is_ok_and(|html| anchor.is_empty() || html.contains(&format!("id=\"{anchor}\"")));
            followed += 1;
            if !arrives && !link.starts_with("https://") {
                broken.push(format!("{name}: {link}"));
            }
        }
    }
    assert!(followed > 100 && broken.is_empty(), "{followed} links, of which these are broken: {broken:#?}");
}
