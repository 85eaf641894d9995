//! Builds the cases in one crate, runs it, and says which of them went wrong.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use dispatch_tests::Scratch;
use serde_json::Value;

use crate::case::{Case, Expected, Warning};
use crate::fragments;
use crate::random::Random;

const TEMPORARY: &str = env!("CARGO_TARGET_TMPDIR");
const FORMS: [&str; 2] = ["direct", "fragments"];

/// Lints on the generators' own style.
const HEADER: &str = "#![allow(dead_code, unused_imports, unused_mut, unused_parens, unused_braces)]
#![allow(async_fn_in_trait, non_camel_case_types, non_contiguous_range_endpoints, overlapping_range_endpoints)]";

#[derive(Default)]
pub struct Report {
    pub compared: usize,
    pub faults: Vec<String>,
}

/// One form of one case.
struct Module<'a> {
    case: &'a Case,
    name: &'a str,
    form: &'static str,
    errors: Vec<String>,
    warnings: Vec<(String, String)>,
}

impl Module<'_> {
    fn file(&self) -> String {
        format!("{}/{}.rs", self.name, self.form)
    }
}

pub fn check(package: &str, seed: u64, cases: &[(String, Case)]) -> Report {
    let folder = Path::new(TEMPORARY).join(package);
    let _ = fs::remove_dir_all(&folder);
    let mut modules: Vec<Module<'_>> = Vec::new();
    for (name, case) in cases {
        for form in write_case(&folder.join(name), case, seed) {
            modules.push(Module { case, name, form, errors: Vec::new(), warnings: Vec::new() });
        }
    }
    // The compiler stops at the first stage with an error, so build again without the modules that had one.
    let executables = loop {
        if let Some(executables) = build(package, &folder, &mut modules) {
            break executables;
        }
    };
    let transcripts = executables.iter().flat_map(|executable| run(executable)).collect();
    let mut report = Report::default();
    for module in &modules {
        if let Err(fault) = judge(module, &transcripts, &mut report.compared) {
            report.faults.push(format!("{}: {fault}", folder.join(module.file()).display()));
        }
    }
    report
}

/// Gives the names of the forms that it wrote.
fn write_case(folder: &Path, case: &Case, seed: u64) -> Vec<&'static str> {
    let Case { shared, items, driver, .. } = case;
    let mut random = Random::new(seed, items.len() as u64);
    let mut files: Vec<(&str, String)> = FORMS
        .into_iter()
        .zip([fragments::direct(items), fragments::through_macros(items, &mut random)])
        .map(|(form, items)| (form, format!("{items}\npub fn run() {{\n{}}}", fragments::direct(driver))))
        .collect();
    if let Expected::Program(reference) = &case.expected {
        files.push(("reference", fragments::direct(reference)));
    }
    fs::create_dir_all(folder).unwrap();
    fs::write(folder.join("shared.rs"), fragments::direct(shared)).unwrap();
    for (form, source) in &files {
        let source = format!("use crate::support::*;\nuse super::shared::*;\n{source}\n");
        fs::write(folder.join(form).with_extension("rs"), source).unwrap();
    }
    files.into_iter().map(|(form, _)| form).collect()
}

fn root(folder: &Path, modules: &[Module<'_>]) -> String {
    let support = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/differential.rs");
    let (mut declarations, mut calls) = (String::new(), String::new());
    for forms in modules.chunk_by(|one, other| one.name == other.name) {
        let name = forms[0].name;
        declarations += &format!("#[path = {:?}] mod {name} {{ mod shared;", folder.join(name));
        for Module { form, .. } in forms.iter().filter(|module| module.errors.is_empty()) {
            declarations += &format!(" pub mod {form};");
            calls += &format!("support::section(\"{name}/{form}.rs\", {name}::{form}::run);\n");
        }
        declarations += " }\n";
    }
    format!("{HEADER}\n#[path = {support:?}] mod support;\n{declarations}#[test] fn run() {{\n{calls}}}\n")
}

/// The cases need serde, which a scratch crate does not have by itself.
fn manifest(package: &str) -> String {
    let core = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("dispatch-core");
    format!(
        r#"[package]
name = "{package}"
edition = "2024"

[dependencies]
dispatch-core = {{ path = {core:?}, features = ["serde"] }}
serde_core = "1"
serde_json = "1"

[workspace]
"#
    )
}

/// Gives the executables, or else notes the errors in their modules.
fn build(package: &str, folder: &Path, modules: &mut [Module<'_>]) -> Option<Vec<PathBuf>> {
    let scratch = Scratch::new(TEMPORARY, package, "2024", "dispatch-core", "");
    scratch.add("Cargo.toml", &manifest(package));
    // The compiler checks a target on one core.
    let (first, second) = modules.split_at(modules.len() / 2);
    scratch.add("tests/first.rs", &root(folder, first));
    scratch.add("tests/second.rs", &root(folder, second));
    let [lean, whole] =
        ["debug", "incremental"].map(|key| format!("--config=profile.dev.package.{package}.{key}=false"));
    let arguments = ["build", "--test=*", "--keep-going", "--message-format=json", &lean, &whole];
    let output = scratch.run(&arguments, &[]);
    let (mut executables, mut progress, mut strays) = (Vec::new(), false, String::new());
    modules.iter_mut().for_each(|module| module.warnings.clear());
    for line in String::from_utf8_lossy(&output.stdout).lines() {
        let line: Value = serde_json::from_str(line).unwrap();
        executables.extend(line["executable"].as_str().map(PathBuf::from));
        let Some(text) = line["message"]["rendered"].as_str() else { continue };
        let spans = line["message"]["spans"].to_string().replace(r"\\", "/");
        match modules.iter_mut().find(|module| spans.contains(&format!("/{}", module.file()))) {
            Some(module) if line["message"]["level"] == "warning" => {
                let lint = line["message"]["code"]["code"].as_str().unwrap_or_default();
                module.warnings.push((lint.to_owned(), text.to_owned()));
            }
            Some(module) => {
                progress |= module.errors.is_empty();
                module.errors.push(text.to_owned());
            }
            None => strays += text,
        }
    }
    assert!(output.status.success() || progress, "{strays}{}", String::from_utf8_lossy(&output.stderr));
    output.status.success().then_some(executables)
}

/// What each module said, by its file.
fn run(executable: &Path) -> BTreeMap<String, Vec<String>> {
    let output = Command::new(executable).arg("--nocapture").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    let sections = text.split("\n== ").skip(1).filter_map(|section| section.split_once('\n'));
    let said =
        |lines: &str| lines.lines().filter_map(|line| line.strip_prefix("> ")).map(Into::into).collect();
    sections.map(|(file, lines)| (file.to_owned(), said(lines))).collect()
}

fn judge(
    module: &Module<'_>,
    transcripts: &BTreeMap<String, Vec<String>>,
    compared: &mut usize,
) -> Result<(), String> {
    let expected = match (&module.case.expected, module.errors.first()) {
        (Expected::Error(_), None) => return Err("builds, and must not".to_owned()),
        (Expected::Error(phrases), Some(error)) => {
            *compared += 1;
            let is_named = phrases.iter().any(|phrase| module.errors.concat().contains(phrase));
            return if is_named { Ok(()) } else { Err(format!("fails for another reason\n{error}")) };
        }
        (_, Some(error)) => return Err(format!("does not build\n{error}")),
        _ if module.form == "reference" => return Ok(()),
        (Expected::Lines(lines), None) => lines,
        (Expected::Program(_), None) => {
            transcripts.get(&format!("{}/reference.rs", module.name)).ok_or("has no reference")?
        }
    };
    let actual = &transcripts[&module.file()];
    assert!(!expected.is_empty(), "{} checks nothing", module.name);
    *compared += expected.len();
    if let Some(at) = (0..actual.len().max(expected.len())).find(|at| actual.get(*at) != expected.get(*at)) {
        let [actual, expected] =
            [actual, expected].map(|lines| lines.get(at).map_or("nothing", String::as_str));
        return Err(format!("result {at} differs\n      said: {actual}\n  expected: {expected}"));
    }
    let allowed = |lint: &str| lint == "deprecated" && module.case.warning != Warning::Never;
    if let Some((_, text)) = module.warnings.iter().find(|(lint, _)| !allowed(lint)) {
        return Err(format!("warns\n{text}"));
    }
    let says = |phrase: &str| module.warnings.iter().any(|(_, text)| text.contains(phrase));
    match module.case.warning {
        Warning::Saying(phrase) if !says(phrase) => Err(format!("gives no warning that says {phrase:?}")),
        _ => Ok(()),
    }
}
