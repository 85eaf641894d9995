//! Probes that hold `values`, `TABLES`, the hook's description and an error's message against the behaviour.

use super::conversions::sent_text;
use super::model::{Kind, Pattern, Table, Value, Variant};
use super::reference::Instance;
use super::source::inputs_name;
use super::transcript::{Arrival, Probes};

fn description(table: &Table) -> Option<String> {
    table.derives.contains(&"described").then(|| format!("<{} as Described>::DESCRIPTION", table.deriving()))
}

/// Whether `TABLES` has each pattern as a string or a number, or else as `_`.
fn has_only_values(table: &Table) -> bool {
    table.is_narrow() && table.patterns().all(|pattern| pattern.value.is_some() || pattern.is_fallback())
}

pub fn for_inputs<'a>(table: &'a Table, metadata: &str, probes: &mut Probes<'a, Arrival<'a>>) {
    if let Some(description) = description(table) {
        probes.add(format!("described_owners({description}, &input)"), |arrival| {
            let owner = |at: Option<usize>| at.map_or("reject", |at| &table.variants[at].name);
            format!("{:?}", table.winner(arrival.input).map(|claim| owner(claim.owner)).as_slice())
        });
    }
    // `TABLES` does not say what a constant takes from a range.
    let is_opaque = |pattern: &Pattern| {
        pattern.is_expression || pattern.names_a_constant() || pattern.text.contains("MAX")
    };
    let is_exact = !table.has("narrowest_first") || !table.patterns().chain(&table.rejects).any(is_opaque);
    if table.is_narrow() && is_exact && table.variants.len() < 100 {
        probes.add(format!("misleading_rows({metadata}, &input, {})", table.came()), |_| "[]".to_owned());
    }
}

pub fn for_variants<'a>(table: &'a Table, metadata: &str, probes: &mut Probes<'a, Instance<'a>>) {
    probes.add(format!("row_directions({metadata}, name)"), |Instance { variant, .. }| {
        let comes_in = table.comes_in() && !variant.patterns.is_empty();
        let goes_out = table.goes_out() && table.template(variant).is_some();
        format!("{:?}", (comes_in || goes_out).then_some((comes_in, goes_out)))
    });
    if table.comes_in() && has_only_values(table) {
        probes.add(format!("row_values({metadata}, name)"), |instance| {
            format!(
                "{:?}",
                table.values(instance.variant).into_iter().map(Value::bare).collect::<Vec<&str>>()
            )
        });
    }
    if table.goes_out() && table.is_narrow() {
        probes.add(format!("row_output({metadata}, name, {})", table.sent()), |instance| {
            sent_text(table, instance)
        });
    }
    if table.has("values") {
        probes.add(format!("ours().{}_values()", table.name), |instance| {
            format!("[{}]", listed(table, instance.variant).join(", "))
        });
    }
    let Some(description) = description(table) else { return };
    let entry = format!("{description}.entries.iter().find(|entry| entry.variant == name).unwrap()");
    probes.add(format!("{entry}.hidden"), |instance| instance.variant.is_hidden.to_string());
    if table.goes_out() {
        probes.add(format!("described_output({entry}.output, {})", table.sent()), |instance| {
            sent_text(table, instance)
        });
    }
}

fn listed<'a>(table: &'a Table, variant: &'a Variant) -> Vec<&'a str> {
    table.values(variant).into_iter().map(|value| value.shown.as_str()).collect()
}

/// An error offers the values that are not hidden. A long list is cut, which other tests check.
pub fn in_a_message<'a>(table: &'a Table, probes: &mut Probes<'a, ()>) {
    if !table.comes_in()
        || table.has("error")
        || !has_only_values(table)
        || table.patterns().any(Pattern::is_fallback)
    {
        return;
    }
    let shown = table.variants.iter().filter(|variant| !variant.is_hidden);
    let offered: Vec<&str> = shown.flat_map(|variant| listed(table, variant)).collect();
    let is_short =
        (1..=20).contains(&offered.len()) && (table.kind != Kind::Text || offered.concat().len() < 200);
    if let Some(at) = table.inputs.iter().position(|input| is_short && table.incoming(input).is_none()) {
        let call = table.way_in(&format!("{}[{at}]", inputs_name(table)));
        probes.add(format!("offered({call}.unwrap_err())"), move |()| format!("{:?}", offered.join(", ")));
    }
}
