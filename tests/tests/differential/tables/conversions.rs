//! Probes for a table's functions and derived traits.

use super::model::{Kind, Table};
use super::reference::Instance;
use super::source::inputs_name;
use super::transcript::{Arrival, Probes};

fn option(shown: Option<String>) -> String {
    shown.map_or("None".to_owned(), |shown| format!("Some({shown})"))
}

/// How `Debug` shows a `Refusal` that has become the table's error.
fn failure(table: &Table, refusal: &str) -> String {
    if table.has("map_err") { format!("Err(Mapped({refusal}))") } else { format!("Err({refusal})") }
}

pub fn for_inputs<'a>(table: &'a Table, probes: &mut Probes<'a, Arrival<'a>>) {
    probes.add("input", |arrival| arrival.input.shown.clone());
    let reading = match table.kind {
        _ if table.has("error") || !table.can_fail_in() => "",
        Kind::Text => ".map_err(drop)",
        _ => ".map_err(|error| *error.value())",
    };
    probes.add(table.way_in("input") + reading, |Arrival { input, came }| match came {
        Some(came) if table.can_fail_in() => format!("Ok({})", came.shown()),
        Some(came) => came.shown(),
        None if table.has("error") => failure(table, "Unknown"),
        None if table.kind == Kind::Text => "Err(())".to_owned(),
        None => format!("Err({})", input.shown),
    });
    let came = |arrival: &Arrival<'_>| option(arrival.came.as_ref().map(Instance::shown));
    if !table.has("no_from") {
        probes.add("Ours::try_from(input).ok()", came);
    }
    let reads_references = match table.kind {
        Kind::Text => false,
        Kind::Integer => true,
        Kind::External => !(table.has_fields() || table.has("map_err") && table.can_fail_in()),
    };
    if !table.has("no_from") && reads_references {
        probes.add("Ours::try_from(&input).ok()", came);
    }
    for (derive, call) in [
        ("FromStr", "input.to_string().parse::<T>().ok()"),
        ("String", "T::try_from(input.to_owned()).ok()"),
        ("Deserialize", "deserialized::<T>(input)"),
    ] {
        if table.derives.contains(&derive) {
            probes.add(call.replace('T', &table.deriving()) + ".map(Ours::from)", came);
        }
    }
    if table.goes_out() && table.has_fields() {
        let call =
            format!("{}.map(|ours| format!(\"{{:?}}\", {}))", table.came(), way_out_call(table, "ours"));
        probes.add(call, |arrival| format!("{:?}", arrival.came.as_ref().map(|came| way_out(table, came))));
    }
}

fn way_out_call(table: &Table, ours: &str) -> String {
    let is_our_error = table.can_fail_out() && !table.has("error");
    table.way_out(ours) + if is_our_error { ".map_err(Refusal::from)" } else { "" }
}

fn way_out(table: &Table, instance: &Instance<'_>) -> String {
    match table.outgoing(instance) {
        Some(value) if table.can_fail_out() => format!("Ok({})", value.shown),
        Some(value) => value.shown,
        None => failure(table, &format!("Missing({:?})", instance.variant.name)),
    }
}

pub fn for_variants<'a>(table: &'a Table, probes: &mut Probes<'a, Instance<'a>>) {
    probes.add("ours()", Instance::shown);
    if !table.has_fields() {
        probes.add("dispatch_core::Variants::index(&ours())", |instance| {
            table.variants.iter().position(|other| other.name == instance.variant.name).unwrap().to_string()
        });
    }
    if !table.goes_out() {
        return;
    }
    probes.add(way_out_call(table, "ours()"), |instance| way_out(table, instance));
    let sent = |instance: &Instance<'_>| option(table.outgoing(instance).map(|value| value.shown));
    if !table.has("to_only") && !table.has("no_from") && table.kind != Kind::Text {
        probes.add(format!("<{}>::try_from(ours()).ok()", table.ty), sent);
    }
    let own = format!("{}::from(ours())", table.deriving());
    for (derive, call) in [
        ("Display", format!("Some({own}.to_string())")),
        ("AsRef", format!("Some(AsRef::<str>::as_ref(&{own}))")),
        ("String", format!("String::try_from({own}).ok()")),
        ("Serialize", format!("serialized(&{own})")),
    ] {
        if table.derives.contains(&derive) {
            probes.add(call, |instance| sent_text(table, instance));
        }
    }
}

/// How `Debug` shows the string or the digits that go out, in an `Option`.
pub fn sent_text(table: &Table, instance: &Instance<'_>) -> String {
    format!("{:?}", table.outgoing(instance).as_ref().map(|value| value.bare()))
}

/// A `const` table gives the same to the compiler.
pub fn at_compile_time<'a>(table: &'a Table, probes: &mut Probes<'a, ()>) {
    if !table.has("const") {
        return;
    }
    if table.comes_in() {
        let at = table.inputs.iter().position(|input| table.incoming(input).is_some()).unwrap();
        let call = table.way_in(&format!("{}[{at}]", inputs_name(table)));
        let unwrap = if table.can_fail_in() { ".unwrap()" } else { "" };
        probes.add(format!("const {{ {call} }}{unwrap}"), move |()| {
            table.incoming(&table.inputs[at]).unwrap().shown()
        });
    }
    if let Some(variant) =
        table.variants.iter().rfind(|variant| variant.fields.is_empty() && table.goes_out())
    {
        let call = table.way_out(&format!("Ours::{}", variant.name));
        let reading = if table.can_fail_out() { ".map_err(Refusal::from)" } else { "" };
        probes.add(format!("const {{ {call} }}{reading}"), move |()| {
            way_out(table, &Instance { variant, fields: Vec::new() })
        });
    }
}
