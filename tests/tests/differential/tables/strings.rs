//! String tables.

use std::collections::HashSet;

use super::fields::{Field, Fill, Marking};
use super::model::{Kind, Pattern, Table, Value, Variant};
use super::names::Naming;
use super::numbers::Integer;
use crate::fragments::mark;
use crate::random::Random;

/// With pairs that differ in the bit of case and are no letters, and letters that only Unicode folds.
const ALPHABETS: &[&str] =
    &["a", "ab", "abcdefghijklmnopqrstuvwxyz", "aAbBzZ_-./019", "@`[{]}^~kK\u{212a}", "aéÉß日🦀 \0\"\\,|\n"];
const PADDING: &[&str] = &[" ", "\t\r\n", "\x0c ", "\x0b", "\u{a0}", "\0", ""];

struct Generator<'a> {
    table: Table,
    random: &'a mut Random,
    letters: Vec<char>,
    longest: usize,
    has_constants: bool,
    keys: Vec<String>,
    taken: HashSet<String>,
}

pub fn table(name: &'static str, random: &mut Random) -> Table {
    let count = match random.number(0..=199) {
        0 => random.number(1000..=1100),
        1..=5 => random.number(85..=300),
        6..=24 => random.number(16..=90),
        _ => random.number(1..=10),
    };
    let mut table = Table { name, kind: Kind::Text, ty: "str".to_owned(), ..Table::default() };
    let direction = random.pick(&["to_only", "into_only", "from_only", "", "", "", "", "", "", ""]);
    let folds = ["ignore_case", "trim"]
        .map(|option| if direction.ends_with("to_only") { "" } else { random.maybe(3, option) });
    table
        .options
        .extend(folds.into_iter().chain([direction]).filter(|option| !option.is_empty()).map(Into::into));
    let mut generator = Generator {
        table,
        // Keys of one letter differ only in length, so there cannot be many.
        letters: random.pick(&ALPHABETS[usize::from(count > 300)..]).chars().collect(),
        longest: random.pick(&[3, 8, 8, 16, 20, 40, if count < 20 { 200 } else { 70 }]),
        has_constants: random.one_in(3),
        random,
        keys: Vec::new(),
        taken: HashSet::new(),
    };
    generator.variants(count);
    if generator.table.comes_in() {
        generator.rest();
        generator.inputs();
    }
    let mut table = generator.table;
    if random.one_in(3) {
        Integer::for_repr(random, count).discriminate(&mut table, random);
        table.twin = None;
    }
    table
}

impl Generator<'_> {
    fn claim(&mut self, key: &str) -> bool {
        let folded = if self.table.has("ignore_case") { key.to_ascii_lowercase() } else { key.to_owned() };
        let is_free = !(self.table.has("trim") && key.trim_ascii() != key) && self.taken.insert(folded);
        if is_free {
            self.keys.push(key.to_owned());
        }
        is_free
    }

    /// A text that differs from `key` in one place.
    fn near(&mut self, key: &str) -> String {
        let mut letters: Vec<char> = key.chars().collect();
        let (at, other) = (self.random.number(0..=letters.len()), self.random.pick(&self.letters));
        match (self.random.number(0..=4), letters.get(at).copied()) {
            (0, Some(letter)) if letter.is_ascii() => letters[at] = char::from(letter as u8 ^ 0x20),
            (1 | 2, Some(_)) => letters[at] = other,
            (3, Some(_)) => letters.truncate(at),
            _ => letters.insert(at, other),
        }
        letters.into_iter().collect()
    }

    /// Some texts repeat themselves, and a few are much longer than the rest.
    fn text(&mut self) -> String {
        let longest = if self.random.one_in(25) { 130 } else { self.longest };
        let length = self.random.number(0..=longest);
        let period = self.random.pick(&[1, 4, 8, length + 1, length + 1, length + 1]);
        let letters: Vec<char> = (0..period).map(|_| self.random.pick(&self.letters)).collect();
        letters.into_iter().cycle().take(length).collect()
    }

    fn new_key(&mut self) -> Pattern {
        loop {
            let key = if !self.keys.is_empty() && self.random.one_in(2) {
                let old = self.random.pick(&self.keys);
                self.near(&old)
            } else {
                self.text()
            };
            if self.claim(&key) {
                return self.spell(&key);
            }
        }
    }

    fn spell(&mut self, key: &str) -> Pattern {
        let value = Value::text(key);
        let escaped: String = key.escape_unicode().collect();
        match self.random.number(0..=9) {
            0 | 1 if self.has_constants => {
                Pattern::plain(mark("path", self.table.constant("&str", &value, self.random)), &value)
            }
            2 if self.has_constants => {
                let text =
                    self.random.pick(&[format!("concat!({key:?}, \"\")"), format!("const {{ {key:?} }}")]);
                Pattern::expression(mark("expr", text), &value)
            }
            3 => Pattern::expression(mark("expr", &value.source), &value),
            4 if key.len() < 9 => Pattern::plain(mark("literal", format!("\"{escaped}\"")), &value),
            5 if !key.contains(|letter: char| letter.is_control()) => {
                Pattern::plain(mark("literal", format!("r#\"{key}\"#")), &value)
            }
            _ => Pattern::plain(mark("literal", &value.source), &value),
        }
    }

    fn variants(&mut self, count: usize) {
        let naming = Some(Naming::for_strings(self.random)).filter(|_| self.random.one_in(2));
        self.table.options.extend(naming.iter().flat_map(Naming::options));
        // Without exceptions, each variant has one key, which is a case of its own for the macro.
        let exceptions = self.random.pick(&[usize::MAX, 12, 4]);
        for position in 0..count {
            let (name, key) = naming
                .as_ref()
                .map_or((format!("V{position}"), String::new()), |naming| naming.name(position, self.random));
            let mut variant = Variant::new(name);
            if position > 0 && self.random.one_in(exceptions) {
                variant.skips = naming.is_some();
            } else if naming.is_some() && !self.random.one_in(exceptions) && self.claim(&key) {
                variant.is_automatic = true;
                variant.patterns.push(Pattern::plain("", &Value::text(&key)));
            } else if self.table.comes_in() {
                let aliases =
                    if self.random.one_in(exceptions.min(1000) / 2) { self.random.number(1..=3) } else { 0 };
                variant.patterns = (0..=aliases).map(|_| self.new_key()).collect();
            } else {
                self.send_any(&mut variant);
            }
            if self.table.comes_in() && self.table.goes_out() && self.random.one_in(exceptions) {
                self.send_any(&mut variant);
            }
            if self.table.comes_in()
                && count < 100
                && !variant.patterns.is_empty()
                && self.random.one_in(exceptions.saturating_mul(4))
            {
                variant.fields.push(Field::blank(self.random.pick(&[Marking::Bare, Marking::ForTable])));
            }
            if variant.patterns.len() > 1 && variant.fields.is_empty() && count < 100 && self.random.one_in(3)
            {
                variant.compute_a_field("u8");
            }
            self.table.variants.push(variant);
        }
    }

    fn send_any(&mut self, variant: &mut Variant) {
        let key = self.keys.last().cloned().unwrap_or_default();
        let key = self.near(&key);
        variant.to = Some((self.spell(&key).text, Value::text(&key)));
    }

    /// The rejected keys, the fallback, and the twin.
    fn rest(&mut self) {
        let mut taken = self.random.pick(&self.keys);
        if self.table.has("ignore_case") {
            taken.make_ascii_uppercase();
        }
        self.table.twin = Some(self.spell(&taken));
        if self.random.one_in(4) {
            self.table.rejects = (0..self.random.number(1..=3)).map(|_| self.new_key()).collect();
        }
        if !self.random.one_in(3) {
            return;
        }
        let mut variant = Variant::new("Other");
        if self.random.one_in(3) {
            variant.patterns.push(self.new_key());
        }
        variant.patterns.insert(self.random.number(0..=variant.patterns.len()), Pattern::fallback());
        let types = ["String", "Box<str>", "Captured", "Cow<'static, str>"];
        if !self.random.one_in(3) {
            let ty = self.random.pick(&types);
            self.table.definitions.push("pub type Captured = String;".to_owned());
            let marking = if self.random.one_in(3) { Marking::Bare } else { Marking::Unmarked };
            // The macro cannot see that such a field captures, so it does not send it.
            if marking == Marking::Bare && ty == "Captured" && self.table.goes_out() {
                self.send_any(&mut variant);
            }
            variant.fields.push(Field { marking, ..Field::new("text", ty, Fill::Input) });
            variant.has_named_fields = self.random.one_in(2);
        }
        self.table.variants.insert(self.random.number(0..=self.table.variants.len()), variant);
    }

    fn inputs(&mut self) {
        let mut inputs: Vec<String> = vec![String::new(), " ".to_owned()];
        let is_small = self.keys.len() < 100;
        for key in self.keys.clone() {
            if is_small || self.random.one_in(10) {
                let padded = format!("{}{key}{}", self.random.pick(PADDING), self.random.pick(PADDING));
                let longer =
                    key.chars().cycle().take(key.chars().count() + self.random.pick(&[1, 4, 8, 16, 256]));
                inputs.extend([self.near(&key), self.near(&key), longer.collect(), padded]);
                inputs.push(self.random.pick(&[
                    key.to_uppercase(),
                    key.to_lowercase(),
                    key.to_ascii_uppercase(),
                ]));
            }
            inputs.push(key);
        }
        inputs.sort_unstable();
        inputs.dedup();
        self.table.inputs = inputs.iter().map(|input| Value::text(input)).collect();
    }
}
