//! The options that any table can take, whatever its rows are.

use super::fields::Marking;
use super::model::{Kind, Pattern, Table, Test, Value};
use crate::fragments::mark;
use crate::random::Random;

/// Adds options to each table, and keeps the tables out of each other's way.
pub fn add(tables: &mut [Table], random: &mut Random) {
    let is_on_kind = !tables[0].has_fields() && random.one_in(4);
    for at in 0..tables.len() {
        let (earlier, [table, ..]) = tables.split_at_mut(at) else { unreachable!() };
        table.is_on_kind = is_on_kind;
        otherwise(table, random);
        functions(table, random);
        error(table, random);
        constness(table, random);
        hide(table, random);
        derives(table, random);
        // Two aliases may be one type.
        let shares_its_type = earlier.iter().any(|other| other.kind == table.kind);
        if !table.has("to_only") && (shares_its_type || random.one_in(5)) {
            table.add("no_from");
        }
        let derives_twice = earlier.iter().any(|other| !other.derives.is_empty());
        if !table.derives.is_empty() && (derives_twice || random.one_in(4)) {
            table.add(format!("newtype({}, derive(Debug))", table.newtype()));
        }
    }
    // The build warns where `From<&str>` and `FromStr` go through different tables.
    let parsing: Vec<&str> =
        tables.iter().filter(|table| table.derives.contains(&"FromStr")).map(|table| table.name).collect();
    for table in tables.iter_mut().filter(|table| table.kind == Kind::Text && table.comes_in()) {
        if !table.has("no_from") && parsing.iter().any(|name| *name != table.name) {
            table.add("no_from");
        }
    }
}

impl Table {
    pub fn newtype(&self) -> String {
        format!("Outer{}", self.name.to_uppercase())
    }

    fn always_goes_out(&self) -> bool {
        self.goes_out() && !self.can_fail_out()
    }
}

fn otherwise(table: &mut Table, random: &mut Random) {
    let sent =
        table.variants.iter().filter(|own| own.fields.is_empty()).filter_map(|own| table.template(own));
    let values: Vec<Value> = sent.chain(table.inputs.iter().take(20).cloned()).collect();
    if table.goes_out() && table.can_fail_out() && !values.is_empty() && random.one_in(3) {
        let value = random.pick(&values);
        table.add(format!("otherwise = {}", mark("expr", &value.source)));
        table.otherwise = Some(value);
    }
}

/// `two_way`, `values` and `names(..)`.
fn functions(table: &mut Table, random: &mut Random) {
    let changes_nothing = table.kind != Kind::External || !table.has_fields();
    if table.comes_in()
        && table.always_goes_out()
        && !table.has("two_way")
        && changes_nothing
        && random.one_in(5)
    {
        table.add("two_way");
    }
    let is_listable =
        |pattern: &Pattern| pattern.value.is_some() || pattern.numbers.is_some() || pattern.is_fallback();
    let has_ranges = table.patterns().any(|pattern| pattern.numbers.is_some());
    // A tag matches its variant whatever the payload, so it is no single value.
    let has_tags = table.kind == Kind::External
        && !table.goes_out()
        && table.variants.iter().any(|own| own.is_automatic);
    if table.comes_in()
        && !has_tags
        && table.patterns().all(is_listable)
        && random.one_in(if has_ranges { 1 } else { 5 })
    {
        table.add("values");
    }
    let mut names: Vec<String> = Vec::new();
    for (applies, key, verb) in [(table.comes_in(), "from", "parse"), (table.goes_out(), "to", "as")] {
        if applies && random.one_in(5) {
            names.push(format!("{key} = {verb}_{}", table.name));
        }
    }
    random.shuffle(&mut names);
    if !names.is_empty() {
        table.add(format!("names({})", names.join(", ")));
    }
}

fn error(table: &mut Table, random: &mut Random) {
    let can_fail = (table.comes_in() && table.can_fail_in()) || (table.goes_out() && table.can_fail_out());
    match random.number(0..=5) {
        0 if can_fail => table.add("error = Refusal"),
        1 if can_fail => {
            let function = random.pick(&["mapped", "|error| Mapped(error.into())", "|value| mapped(value)"]);
            table.add("error = Mapped");
            table.add(format!("map_err = {}", mark("expr", function)));
        }
        _ => {}
    }
}

fn constness(table: &mut Table, random: &mut Random) {
    // A `const fn` cannot match a string, nor find out whether `Code(..)` is a struct or a variant.
    let has_text = |pattern: &Pattern| pattern.test.any(|test| matches!(test, Test::Text(_)));
    let can_match = table.kind != Kind::External
        || !(table.patterns().chain(&table.rejects).any(has_text) || table.ty.starts_with("Code"));
    // Nor can it call `Into` or `Default`, or drop a `String`.
    let mut fields = table.variants.iter().flat_map(|variant| &variant.fields);
    let can_fill = fields.all(|field| {
        table.kind == Kind::Integer && field.ty == table.ty && field.marking == Marking::Unmarked
    });
    if can_match && can_fill && !table.has("error") && random.one_in(4) {
        table.add("const");
    }
}

fn hide(table: &mut Table, random: &mut Random) {
    if table.comes_in() && random.one_in(3) {
        for variant in table.variants.iter_mut().filter(|variant| !variant.patterns.is_empty()) {
            variant.is_hidden = random.one_in(3);
        }
    }
}

fn derives(table: &mut Table, random: &mut Random) {
    if table.kind == Kind::External || table.has("into_only") {
        return;
    }
    let is_text = table.kind == Kind::Text;
    for (name, applies, chances) in [
        ("FromStr", table.comes_in(), 4),
        ("Display", table.always_goes_out(), 4),
        ("AsRef", is_text && table.always_goes_out(), 4),
        ("String", is_text && table.comes_in(), 4),
        ("Serialize", table.goes_out(), 5),
        ("Deserialize", table.comes_in(), 5),
        ("described", table.is_narrow(), if table.has("narrowest_first") { 1 } else { 3 }),
    ] {
        if applies && random.one_in(chances) {
            table.derives.push(name);
        }
    }
}
