//! The code that tries a table, and beside each piece of it the lines that it must say.

use super::model::{Form, Kind, Table, Value, Variant};

#[derive(Default)]
struct Transcript {
    driver: String,
    lines: Vec<String>,
}

/// An expression, and what it must show for one input or variant.
type Probe<'a, T> = (String, Box<dyn Fn(&'a T) -> String + 'a>);

pub fn driver_and_lines(table: &Table) -> (String, Vec<String>) {
    let mut transcript = Transcript::default();
    if table.comes_in() {
        transcript.repeat("for &input in INPUTS", table.inputs.iter(), &for_inputs(table));
    }
    let bare = table.variants.iter().filter(|variant| variant.fields.is_empty());
    if bare.clone().next().is_some() {
        let names: Vec<String> = bare.clone().map(|variant| format!("Ours::{}", variant.name)).collect();
        let all = if table.has_fields() { format!("[{}]", names.join(", ")) } else { "Ours::ALL".to_owned() };
        let head =
            format!("for at in 0..{} {{ let ours = || {all}.into_iter().nth(at).unwrap();", names.len());
        transcript.repeat(&head, bare, &for_variants(table));
        transcript.driver += "}\n";
    }
    (transcript.driver, transcript.lines)
}

impl Transcript {
    fn repeat<'a, T>(&mut self, head: &str, items: impl Iterator<Item = &'a T>, probes: &[Probe<'a, T>]) {
        let calls: Vec<String> = probes.iter().map(|(call, _)| format!("\n    &{call},")).collect();
        self.driver += &format!("{head} {{ say(&[{}\n]); }}\n", calls.concat());
        for item in items {
            let shown: Vec<String> = probes.iter().map(|(_, expected)| expected(item)).collect();
            self.lines.push(format!("[{}]", shown.join(", ")));
        }
    }
}

fn option(shown: Option<String>) -> String {
    shown.map_or("None".to_owned(), |shown| format!("Some({shown})"))
}

fn text_of(value: &Value) -> &str {
    if let Form::Text(text) = &value.form { text } else { &value.shown }
}

/// The type that has the table's derives, and what `Debug` shows around a variant of it.
fn deriving(table: &Table) -> (&'static str, fn(String) -> String) {
    if table.has("newtype") { ("Outer", |ours| format!("Outer({ours})")) } else { ("Ours", |ours| ours) }
}

fn for_inputs(table: &Table) -> Vec<Probe<'_, Value>> {
    let variant = |input| table.incoming(input).map(|(_, shown)| shown);
    let mut probes: Vec<Probe<'_, Value>> = vec![("input".to_owned(), Box::new(|input| input.shown.clone()))];
    let (call, expected): Probe<'_, Value> = if table.can_fail_in() {
        let (reading, refusal): (&str, fn(&Value) -> String) = match table.kind {
            _ if table.has("error") => ("", |_| "Unknown".to_owned()),
            Kind::Text => (".map_err(drop)", |_| "()".to_owned()),
            _ => (".map_err(|error| *error.value())", |input| input.shown.clone()),
        };
        let expected = move |input| {
            variant(input).map_or(format!("Err({})", refusal(input)), |ours| format!("Ok({ours})"))
        };
        (format!("Ours::try_from_t(input){reading}"), Box::new(expected))
    } else {
        ("Ours::from_t(input)".to_owned(), Box::new(move |input| variant(input).unwrap()))
    };
    probes.push((call, expected));
    if !table.has("no_from") {
        probes.push(("Ours::try_from(input).ok()".to_owned(), Box::new(move |input| option(variant(input)))));
    }
    if !table.has("no_from") && !table.has_fields() && table.kind != Kind::Text {
        probes
            .push(("Ours::try_from(&input).ok()".to_owned(), Box::new(move |input| option(variant(input)))));
    }
    let (owner, around) = deriving(table);
    for (derive, call) in
        [("FromStr", "input.to_string().parse::<T>()"), ("String", "T::try_from(input.to_owned())")]
    {
        if table.derives.contains(&derive) {
            let expected = move |input| option(variant(input).map(around));
            probes.push((call.replace('T', owner) + ".ok()", Box::new(expected)));
        }
    }
    if table.goes_out() && table.has_fields() {
        let came =
            if table.can_fail_in() { "Ours::try_from_t(input).ok()" } else { "Some(Ours::from_t(input))" };
        let expected = |input| {
            option(
                table
                    .incoming(input)
                    .map(|(variant, _)| format!("{:?}", way_out(table, variant, Some(input)))),
            )
        };
        let call = format!("{came}.map(|ours| format!(\"{{:?}}\", ours.{}))", way_out_call(table));
        probes.push((call, Box::new(expected)));
    }
    probes
}

fn way_out_call(table: &Table) -> &'static str {
    match table.can_fail_out() {
        true if table.has("error") => "try_to_t()",
        true => "try_to_t().map_err(Refusal::from)",
        false if table.has("two_way") && table.has_fields() => "into_t()",
        false => "to_t()",
    }
}

fn way_out(table: &Table, variant: &Variant, input: Option<&Value>) -> String {
    match table.outgoing(variant, input) {
        Some(value) if table.can_fail_out() => format!("Ok({})", value.shown),
        Some(value) => value.shown.clone(),
        None => format!("Err(Missing({:?}))", variant.name),
    }
}

fn for_variants(table: &Table) -> Vec<Probe<'_, Variant>> {
    let mut probes: Vec<Probe<'_, Variant>> = Vec::new();
    let mut add = |applies: bool, call: &str, expected: fn(&Table, &Variant) -> String| {
        if applies {
            probes.push((call.to_owned(), Box::new(move |variant| expected(table, variant))));
        }
    };
    add(true, "ours()", |_, variant| variant.name.clone());
    add(!table.has_fields(), "dispatch_core::Variants::index(&ours())", |table, variant| {
        table.variants.iter().position(|other| other.name == variant.name).unwrap().to_string()
    });
    add(table.goes_out(), &format!("ours().{}", way_out_call(table)), |table, variant| {
        way_out(table, variant, None)
    });
    let has_from = table.comes_in() && table.goes_out() && !table.has("no_from") && table.kind != Kind::Text;
    add(has_from, &format!("<{}>::try_from(ours()).ok()", table.ty), |table, variant| {
        option(table.outgoing(variant, None).map(|value| value.shown.clone()))
    });
    add(table.has("values"), "ours().t_values()", |_, variant| {
        let values = variant.patterns.iter().filter_map(|pattern| pattern.value.as_ref());
        format!("[{}]", values.map(|value| value.shown.as_str()).collect::<Vec<_>>().join(", "))
    });
    let own = format!("{}::from(ours())", deriving(table).0);
    let text =
        |table: &Table, variant: &Variant| format!("{:?}", text_of(table.outgoing(variant, None).unwrap()));
    add(table.derives.contains(&"Display"), &format!("{own}.to_string()"), text);
    add(table.derives.contains(&"AsRef"), &format!("AsRef::<str>::as_ref(&{own})"), text);
    let gives_string = table.derives.contains(&"String") && table.goes_out();
    add(gives_string, &format!("String::try_from({own}).ok()"), |table, variant| {
        option(table.outgoing(variant, None).map(|value| value.shown.clone()))
    });
    probes
}
