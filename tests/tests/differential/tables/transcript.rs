//! The code that tries the tables, and beside each piece of it the lines that it must say.

use super::fields::samples;
use super::model::{Table, Value};
use super::reference::Instance;
use super::source::inputs_name;
use super::{conversions, descriptions};

/// Expressions, each with what it must show for one input or one value of the enum.
pub struct Probes<'a, T>(Vec<(String, Expectation<'a, T>)>);

type Expectation<'a, T> = Box<dyn Fn(&T) -> String + 'a>;

impl<'a, T> Probes<'a, T> {
    pub fn add(&mut self, call: impl Into<String>, expected: impl Fn(&T) -> String + 'a) {
        self.0.push((call.into(), Box::new(expected)));
    }
}

/// An input, and what it comes in as.
pub struct Arrival<'a> {
    pub input: &'a Value,
    pub came: Option<Instance<'a>>,
}

#[derive(Default)]
pub struct Transcript {
    pub driver: String,
    pub lines: Vec<String>,
}

impl Transcript {
    pub fn of(tables: &[Table]) -> Self {
        let mut transcript = Self::default();
        for (position, table) in tables.iter().enumerate() {
            let metadata = format!("&Ours::TABLES[{position}]");
            if table.comes_in() {
                transcript.try_inputs(table, &metadata);
            }
            transcript.try_variants(table, &metadata);
            let mut probes: Probes<'_, ()> = Probes(Vec::new());
            probes.add(format!("({metadata}).name()"), |()| format!("{:?}", table.name));
            conversions::at_compile_time(table, &mut probes);
            descriptions::in_a_message(table, &mut probes);
            transcript.repeat("{", &[()], &probes);
        }
        transcript
    }

    /// The probes see `input`.
    fn try_inputs(&mut self, table: &Table, metadata: &str) {
        let arrivals: Vec<Arrival<'_>> =
            table.inputs.iter().map(|input| Arrival { input, came: table.incoming(input) }).collect();
        let mut probes: Probes<'_, Arrival<'_>> = Probes(Vec::new());
        conversions::for_inputs(table, &mut probes);
        descriptions::for_inputs(table, metadata, &mut probes);
        self.repeat(&format!("for &input in {} {{", inputs_name(table)), &arrivals, &probes);
    }

    /// The probes see `ours()`, which makes a value of the enum, and its variant's `name`.
    fn try_variants(&mut self, table: &Table, metadata: &str) {
        let instances = table
            .variants
            .iter()
            .filter_map(|variant| Some(Instance { variant, fields: samples(&variant.fields, 7)? }));
        let instances: Vec<Instance<'_>> = instances.collect();
        if instances.is_empty() {
            return;
        }
        let sources: Vec<String> =
            instances.iter().map(|instance| format!("Ours::{}", instance.source())).collect();
        let all =
            if table.has_fields() { format!("[{}]", sources.join(", ")) } else { "Ours::ALL".to_owned() };
        let names: Vec<&str> = instances.iter().map(|instance| instance.variant.name.as_str()).collect();
        let head = format!(
            "for (at, name) in {names:?}.into_iter().enumerate() {{ let ours = || {all}.into_iter().nth(at).unwrap();"
        );
        let mut probes: Probes<'_, Instance<'_>> = Probes(Vec::new());
        conversions::for_variants(table, &mut probes);
        descriptions::for_variants(table, metadata, &mut probes);
        self.repeat(&head, &instances, &probes);
    }

    /// `head` opens a block that runs once for each item.
    fn repeat<T>(&mut self, head: &str, items: &[T], probes: &Probes<'_, T>) {
        let calls: Vec<String> = probes.0.iter().map(|(call, _)| format!("\n    &{call},")).collect();
        self.driver += &format!("{head} say(&[{}\n]); }}\n", calls.concat());
        for item in items {
            let shown: Vec<String> = probes.0.iter().map(|(_, expected)| expected(item)).collect();
            self.lines.push(format!("[{}]", shown.join(", ")));
        }
    }
}
