//! Writes a table as the enum `Ours`, with the table `t`.

use super::model::{Kind, Pattern, Table, Variant};
use super::reference::construct;
use crate::fragments::{direct, mark};
use crate::random::Random;

pub fn shared(table: &Table) -> String {
    let inputs: Vec<&str> = table.inputs.iter().map(|input| input.source.as_str()).collect();
    let ty = if table.kind == Kind::Text { "&str" } else { &table.ty };
    let definitions = table.definitions.join("\n");
    format!("use crate::support::*;\n{definitions}\npub const INPUTS: &[{ty}] = &[{}];\n", inputs.join(", "))
}

pub fn items(table: &Table, random: &mut Random) -> String {
    let mut options: Vec<String> = table
        .options
        .iter()
        .map(|option| if option == "const" { option.clone() } else { mark("meta", option) })
        .collect();
    if !table.rejects.is_empty() {
        options.push(format!("reject = {}", alternatives(&table.rejects, random)));
    }
    if !table.derives.is_empty() {
        let names: Vec<String> = table.derives.iter().map(|name| mark("path", name)).collect();
        options.push(mark("meta", format!("derive({})", names.join(", "))));
    }
    random.shuffle(&mut options);
    options.insert(0, format!("t: {}", mark("ty", &table.ty)));
    let mut attributes = mapping(&options);
    if let Some(repr) = table.repr {
        attributes += &format!("\n#[repr({})]", mark("ty", repr));
    }
    let is_copy = !table.has_fields() && random.one_in(2);
    let may_drop = !is_copy && !table.is_on_kind && table.kind != Kind::External && !table.has("newtype");
    let drop = if may_drop { random.maybe(6, "impl Drop for Ours { fn drop(&mut self) {} }") } else { "" };
    let (first, name) = if table.is_on_kind {
        (format!("#[dispatch_enum({})]", mark("meta", "kind(Ours)")), "Wrapper")
    } else {
        let copy = if is_copy { ", Clone, Copy" } else { "" };
        let all = if table.has_fields() { "" } else { "\n#[mapping(all)]" };
        (format!("#[derive(Debug, EnumMapping{copy})]{all}"), "Ours")
    };
    let variants: String = table.variants.iter().map(|own| variant(table, own, random)).collect();
    let visibility = mark("vis", random.pick(&["", "pub", "pub(crate)"]));
    let item = mark("item", format!("{visibility} enum {name} {{\n{variants}}}"));
    format!("{first}\n{attributes}\n{item}\n{drop}")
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

fn variant(table: &Table, variant: &Variant, random: &mut Random) -> String {
    let mut entries: Vec<String> = Vec::new();
    if !variant.is_automatic && !variant.patterns.is_empty() {
        entries.push(format!("t = {}", alternatives(&variant.patterns, random)));
    }
    if variant.skips {
        entries.push("skip(t)".to_owned());
    }
    if let Some((to, _)) = &variant.to {
        entries.push(if table.comes_in() { format!("to(t = {to})") } else { format!("t = {to}") });
    }
    if let Some(from) = &variant.from {
        // As in any `macro_rules!`, the bindings are in scope only if they are written in the same place.
        entries[0] = format!("{}, from(t = {from})", direct(&entries[0]));
    }
    random.shuffle(&mut entries);
    let attributes: String = entries.chunks(random.number(1..=2)).map(|some| mapping(some) + " ").collect();
    let fields: Vec<String> = variant
        .fields
        .iter()
        .map(|field| {
            let default = if field.is_default { "#[mapping(default)] " } else { "" };
            let label = if variant.has_named_fields { format!("{}: ", field.name) } else { String::new() };
            format!("{default}{label}{}", mark("ty", &field.ty))
        })
        .collect();
    let body = match fields.join(", ") {
        _ if table.is_on_kind => "(Blank)".to_owned(),
        fields if variant.has_named_fields && !fields.is_empty() => format!(" {{ {fields} }}"),
        _ => construct("", false, fields.into_iter().map(|field| ("", field))),
    };
    let discriminant = variant.discriminant.as_ref().map(|value| format!(" = {value}")).unwrap_or_default();
    let absent = random.maybe(30, "    #[cfg(any())] Absent(Blank),\n");
    // Rust 1.85 dissolves the fragments of an enum that has a `cfg` before any derive sees them.
    let absent = if rustversion::cfg!(since(1.95)) { absent } else { "" };
    format!("{absent}    {attributes}{}{body}{discriminant},\n", variant.name)
}
