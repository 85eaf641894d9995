//! Writes tables as the enum `Ours`.

use super::fields::Marking;
use super::model::{Kind, Pattern, Table, Variant, construct};
use crate::fragments::{direct, mark};
use crate::random::Random;

/// Rust 1.85 dissolves the fragments of an enum that has a `cfg` before any derive sees them.
const MAY_USE_CFG: bool = rustversion::cfg!(since(1.95));

pub fn shared(tables: &[Table]) -> String {
    let mut text = "use crate::support::*;\n".to_owned();
    for table in tables {
        let inputs: Vec<&str> = table.inputs.iter().map(|input| input.source.as_str()).collect();
        let ty = if table.kind == Kind::Text { "&str" } else { &table.ty };
        text += &table.definitions.join("\n");
        text += &format!("\npub const {}: &[{ty}] = &[{}];\n", inputs_name(table), inputs.join(", "));
    }
    text
}

pub fn inputs_name(table: &Table) -> String {
    format!("INPUTS_{}", table.name.to_uppercase())
}

pub fn items(tables: &[Table], random: &mut Random) -> String {
    let table = &tables[0];
    let (mut attributes, mut additions): (Vec<String>, Vec<String>) = (Vec::new(), Vec::new());
    for table in tables {
        let (declaration, added) = declaration(table, random);
        attributes.push(declaration);
        additions.extend(added);
    }
    for addition in additions {
        attributes.insert(random.number(0..=attributes.len()), addition);
    }
    attributes.extend(table.repr.map(|repr| format!("#[repr({})]", mark("ty", repr))));
    let is_copy = !table.has_fields() && random.one_in(2);
    let allows_drop = |table: &Table| {
        table.kind != Kind::External
            && !["newtype", "const", "into_only"].iter().any(|option| table.has(option))
    };
    let may_drop = !is_copy && !table.is_on_kind && tables.iter().all(allows_drop);
    let drop = if may_drop { random.maybe(6, "impl Drop for Ours { fn drop(&mut self) {} }") } else { "" };
    let (first, name) = if table.is_on_kind {
        (format!("#[dispatch_enum({})]", mark("meta", "kind(Ours)")), "Wrapper")
    } else {
        let copy = if is_copy { ", Clone, Copy" } else { "" };
        let all = if table.has_fields() { "" } else { "\n#[mapping(all)]" };
        (format!("#[derive(Debug, EnumMapping{copy})]{all}"), "Ours")
    };
    let variants: String = (0..table.variants.len()).map(|at| variant(tables, at, random)).collect();
    let visibility = mark("vis", random.pick(&["", "pub", "pub(crate)"]));
    let item = mark("item", format!("{visibility} enum {name} {{\n{variants}}}"));
    format!("{first}\n{}\n{item}\n{drop}", attributes.join("\n"))
}

/// The attribute that declares a table, and perhaps one that adds some of its options.
fn declaration(table: &Table, random: &mut Random) -> (String, Option<String>) {
    let marked = |option: &String| if option == "const" { option.clone() } else { mark("meta", option) };
    let mut options: Vec<String> = table.options.iter().map(marked).collect();
    if !table.rejects.is_empty() {
        options.push(format!("reject = {}", alternatives(&table.rejects, random)));
    }
    random.shuffle(&mut options);
    let mut derives: Vec<String> = table.derives.iter().map(|name| mark("path", name)).collect();
    let is_split = random.one_in(3);
    let [mut added, added_derives] = [&mut options, &mut derives]
        .map(|list| list.split_off(if is_split { random.number(0..=list.len()) } else { list.len() }));
    for (options, derives) in [(&mut options, derives), (&mut added, added_derives)] {
        if !derives.is_empty() {
            options.insert(
                random.number(0..=options.len()),
                mark("meta", format!("derive({})", derives.join(", "))),
            );
        }
    }
    options.insert(0, format!("{}: {}", table.name, mark("ty", &table.ty)));
    let addition = (!added.is_empty()).then(|| {
        added.insert(0, table.name.to_owned());
        match MAY_USE_CFG && random.one_in(2) {
            true => format!("#[cfg_attr(all(), mapping({}))]", added.join(", ")),
            false => mapping(&added),
        }
    });
    (mapping(&options), addition)
}

fn mapping(entries: &[String]) -> String {
    format!("#[{}]", mark("meta", format!("mapping({})", entries.join(", "))))
}

/// Joins patterns, and marks each and the whole as a `pat`, unless they hold an expression that is none.
fn alternatives(patterns: &[Pattern], random: &mut Random) -> String {
    let mut marked = |text: String, is_pattern: bool| {
        if is_pattern && random.one_in(3) { mark("pat", text) } else { text }
    };
    let each: Vec<String> =
        patterns.iter().map(|pattern| marked(pattern.text.clone(), !pattern.is_expression)).collect();
    marked(each.join(" | "), patterns.iter().all(|pattern| !pattern.is_expression))
}

/// A variant's rows in one table, in their order. Each needs an attribute of its own.
fn rows(table: &Table, variant: &Variant, random: &mut Random) -> Vec<String> {
    let written: &[Pattern] = if variant.is_automatic { &[] } else { &variant.patterns };
    let rows: Vec<&[Pattern]> = written
        .chunk_by(|one, next| one.from.is_none() && next.from.is_none() && !random.one_in(4))
        .collect();
    let name = table.name;
    let write = |row: &[Pattern]| match (alternatives(row, random), &row[0].from) {
        // As in any `macro_rules!`, the bindings are in scope only if they are written in the same place.
        (patterns, Some(from)) => format!("{name} = {}, from({name} = {from})", direct(&patterns)),
        (patterns, None) => format!("{name} = {patterns}"),
    };
    rows.into_iter().map(write).collect()
}

/// What else a variant says about a table.
fn row_options(table: &Table, variant: &Variant) -> Vec<String> {
    let name = table.name;
    let mut entries: Vec<String> = Vec::new();
    entries.extend(variant.skips.then(|| format!("skip({name})")));
    entries.extend(variant.is_hidden.then(|| format!("hide({name})")));
    if let Some((to, _)) = &variant.to {
        entries.push(if table.comes_in() { format!("to({name} = {to})") } else { format!("{name} = {to}") });
    }
    entries
}

fn variant(tables: &[Table], position: usize, random: &mut Random) -> String {
    let mut attributes: Vec<Vec<String>> = Vec::new();
    for table in tables {
        for (at, row) in rows(table, &table.variants[position], random).into_iter().enumerate() {
            attributes.resize(attributes.len().max(at + 1), Vec::new());
            attributes[at].push(row);
        }
    }
    for entry in tables.iter().flat_map(|table| row_options(table, &table.variants[position])) {
        let at = random.number(0..=attributes.len());
        match attributes.get_mut(at) {
            Some(entries) => entries.insert(random.number(0..=entries.len()), entry),
            None => attributes.push(vec![entry]),
        }
    }
    let attributes: String = attributes.iter().map(|entries| mapping(entries) + " ").collect();
    let variant = &tables[0].variants[position];
    let fields: Vec<String> = (0..variant.fields.len()).map(|at| field(tables, position, at)).collect();
    let body = match fields.join(", ") {
        _ if tables[0].is_on_kind => "(Blank)".to_owned(),
        fields if variant.has_named_fields && !fields.is_empty() => format!(" {{ {fields} }}"),
        _ => construct("", false, fields.into_iter().map(|field| ("", field))),
    };
    let discriminant = variant.discriminant.as_ref().map(|value| format!(" = {value}")).unwrap_or_default();
    let absent = random.maybe(30, "    #[cfg(any())] Absent(Blank),\n");
    let absent = if MAY_USE_CFG { absent } else { "" };
    format!("{absent}    {attributes}{}{body}{discriminant},\n", variant.name)
}

fn field(tables: &[Table], position: usize, at: usize) -> String {
    let variant = &tables[0].variants[position];
    let field = &variant.fields[at];
    let is_named = |table: &&Table| table.variants[position].fields[at].marking == Marking::ForTable;
    let names: Vec<&str> = tables.iter().filter(is_named).map(|table| table.name).collect();
    let default = match field.marking {
        Marking::Bare => "#[mapping(default)] ".to_owned(),
        _ if names.is_empty() => String::new(),
        _ => format!("#[mapping(default({}))] ", names.join(", ")),
    };
    let label = if variant.has_named_fields { format!("{}: ", field.name) } else { String::new() };
    format!("{default}{label}{}", mark("ty", &field.ty))
}
