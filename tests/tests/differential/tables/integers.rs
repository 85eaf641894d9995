//! Integer tables.

use super::fields::{Field, Fill, Marking};
use super::model::{Kind, Pattern, Table, Test, Variant};
use super::numbers::{INTEGERS, Integer};
use crate::fragments::mark;
use crate::random::Random;

struct Generator<'a> {
    table: Table,
    ty: Integer,
    random: &'a mut Random,
    /// Without constants and expressions, the macro knows every number.
    has_constants: bool,
    /// One range with a constant for an end keeps the whole table a plain `match`.
    has_constant_ends: bool,
    /// The ends of everything that is claimed.
    ends: Vec<u128>,
}

pub fn table(name: &'static str, random: &mut Random) -> Table {
    let count = match random.number(0..=199) {
        0 => random.number(1000..=1100),
        1..=8 => random.number(85..=400),
        9..=70 => random.number(10..=50),
        _ => random.number(1..=12),
    };
    let mut generator = Generator::new(name, random);
    match generator.random.number(0..=7) {
        0 => generator.properties(count.min(60)),
        1 | 2 if generator.ty.bits <= 64 => {
            generator.by_discriminant(count.min(generator.ty.last() as usize / 2))
        }
        3 if generator.random.one_in(2) => generator.constants_in_order(count.min(100)),
        _ => {
            let places = generator.ty.places(count, generator.random);
            let layout = generator.random.pick(&[
                Layout::Numbers,
                Layout::Numbers,
                Layout::Numbers,
                Layout::Ranges,
                Layout::Ranges,
                Layout::Nested,
            ]);
            generator.written(&places, layout);
        }
    }
    generator.finish()
}

/// Short ranges inside each other, which `values` can list.
pub fn nested(name: &'static str, random: &mut Random) -> Table {
    let mut generator = Generator::new(name, random);
    generator.has_constant_ends &= generator.random.one_in(2);
    let start = generator.ty.places(1, generator.random)[0].min(generator.ty.last() - 40);
    let mut places: Vec<u128> = (start..=start + 40).collect();
    places.retain(|place| *place == start || generator.random.one_in(3));
    generator.written(&places, Layout::Nested);
    generator.finish()
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Numbers,
    Ranges,
    Nested,
}

impl<'a> Generator<'a> {
    fn new(name: &'static str, random: &'a mut Random) -> Self {
        let (ty, has_constants) = (random.pick(&INTEGERS), random.one_in(2));
        let mut table = Table { name, kind: Kind::Integer, ty: ty.name.to_owned(), ..Table::default() };
        if random.one_in(6) {
            table.ty = format!("Raw{}", name.to_uppercase());
            table.definitions.push(format!("pub type {} = {};", table.ty, ty.name));
            table.add("integer");
        }
        let has_constant_ends = has_constants && random.one_in(2);
        Self { table, ty, random, has_constants, has_constant_ends, ends: Vec::new() }
    }

    fn finish(mut self) -> Table {
        if self.table.comes_in() {
            self.fallback();
            self.inputs();
        }
        self.table
    }

    fn end(&mut self, place: u128) -> String {
        match self.random.number(0..=3) {
            0 if self.has_constants && place == self.ty.last() => {
                mark("path", format!("{}::MAX", self.ty.name))
            }
            1 if self.has_constants => {
                mark("path", self.table.constant(self.ty.name, &self.ty.value(place), self.random))
            }
            _ => self.ty.literal(place, self.random),
        }
    }

    fn number(&mut self, place: u128) -> Pattern {
        self.ends.push(place);
        let value = self.ty.value(place);
        match self.random.number(0..=7) {
            0 if self.has_constants => Pattern::expression(self.ty.computed(place, self.random), &value),
            1 => Pattern::expression(mark("expr", self.end(place)), &value),
            _ => Pattern::plain(self.end(place), &value),
        }
    }

    fn range(&mut self, low: u128, high: u128) -> Pattern {
        self.ends.extend([low, high]);
        let has_constants = std::mem::replace(&mut self.has_constants, self.has_constant_ends);
        let start = if low == 0 && self.random.one_in(2) { String::new() } else { self.end(low) };
        let rest = match self.random.one_in(2) {
            true if high < self.ty.last() => format!("..{}", self.end(high + 1)),
            true if !start.is_empty() => "..".to_owned(),
            _ => format!("..={}", self.end(high)),
        };
        self.has_constants = has_constants;
        let is_closed = !start.is_empty() && rest != "..";
        let mut pattern = Pattern::open(start + &rest, Test::Between(low, high));
        if is_closed && high - low < 300 && !pattern.names_a_constant() && !pattern.text.contains("MAX") {
            pattern.numbers = Some((low..=high).map(|place| self.ty.value(place)).collect());
        }
        pattern
    }

    /// Patterns over sorted places. They are apart, or where `nests`, apart or wholly inside each other.
    fn cut(&mut self, mut places: &[u128], ranges: bool, nests: bool) -> Vec<Pattern> {
        let mut patterns: Vec<Pattern> = Vec::new();
        while !places.is_empty() {
            let taken = if ranges && self.random.one_in(3) {
                self.random.number(2..=if nests { 7 } else { 2 })
            } else {
                1
            };
            let (own, rest) = places.split_at(taken.min(places.len()));
            places = rest;
            if let [low, .., high] = own {
                patterns.push(self.range(*low, *high));
                // The inner ones leave one end free, so that the range keeps a number.
                let inner = if self.random.one_in(2) { &own[1..] } else { &own[..own.len() - 1] };
                patterns.extend(self.cut(if nests { inner } else { &[] }, ranges, nests));
            } else {
                patterns.push(self.number(own[0]));
            }
        }
        patterns
    }

    fn written(&mut self, places: &[u128], layout: Layout) {
        let nests = layout == Layout::Nested;
        let mut patterns = self.cut(places, layout != Layout::Numbers, nests);
        // Wide ranges above the codes, such as one for vendors.
        let mut end = places[places.len() - 1];
        for _ in 0..self.random.pick(&[0, 0, 0, 1, 2, 8]) {
            if let Some(high) = end.checked_add(3000).filter(|high| *high <= self.ty.last()) {
                patterns.push(self.range(end + 2, high));
                end = high;
            }
        }
        // Codes are often written in order.
        match self.random.one_in(2) {
            true => self.random.shuffle(&mut patterns),
            false => patterns.reverse(),
        }
        let (low, high) = patterns[0].test.ends().unwrap();
        let within = low + self.random.up_to(high - low);
        self.table.twin = Some(if nests && low < high { self.range(low, high) } else { self.number(within) });
        if nests {
            self.table.add("narrowest_first");
        }
        // A few classes with many codes each, or about one variant a code.
        let most = self.random.pick(&[1, 1, 3, 12]);
        let (binds, rejects, sends) = (self.random.one_in(4), self.random.one_in(4), !self.random.one_in(8));
        if !sends {
            self.table.add("from_only");
        }
        while let Some(first) = patterns.pop() {
            let mut variant = Variant::new(format!("V{}", self.table.variants.len()));
            if rejects && !self.table.variants.is_empty() && self.random.one_in(4) {
                self.table.rejects.push(first);
                continue;
            }
            if binds && first.value.is_none() && self.random.one_in(2) {
                variant.fields.push(Field::new("code", &self.table.ty, Fill::Input));
                variant.has_named_fields = self.random.one_in(2);
                variant.patterns.push(first.bound_to("code"));
                match (self.table.ty == self.ty.name && self.random.one_in(2))
                    .then(|| patterns.pop())
                    .flatten()
                {
                    Some(next) if self.random.one_in(2) => variant.add_pattern_with_defaults(next),
                    Some(next) => variant.add_computed_row(next),
                    None => {}
                }
            } else {
                let more = self.random.number(0..=most - 1).min(patterns.len());
                variant.patterns = [first].into_iter().chain(patterns.drain(..more)).collect();
                let is_open = variant.patterns.iter().all(|pattern| pattern.value.is_none());
                if sends && self.random.one_in(if is_open { 2 } else { 12 }) {
                    self.send_any(&mut variant);
                }
                if binds && more > 0 && self.random.one_in(3) {
                    variant.compute_a_field(self.ty.name);
                }
            }
            self.table.variants.push(variant);
        }
        if self.random.one_in(4) {
            Integer::for_repr(self.random, self.table.variants.len())
                .discriminate(&mut self.table, self.random);
        }
    }

    /// One constant a variant, counting up, as a C header has them.
    fn constants_in_order(&mut self, count: usize) {
        let first = self.ty.places(1, self.random)[0].min(self.ty.last() - count as u128);
        for (at, place) in (first..first + count as u128).enumerate() {
            let value = self.ty.value(place);
            let path = mark("path", self.table.constant(self.ty.name, &value, self.random));
            let patterns = vec![Pattern::plain(path, &value)];
            self.table.variants.push(Variant { patterns, ..Variant::new(format!("V{at}")) });
            self.ends.push(place);
        }
        self.table.twin = Some(self.number(first));
    }

    fn send_any(&mut self, variant: &mut Variant) {
        let place = self.ty.places(1, self.random)[0];
        let text = if self.random.one_in(2) { self.ty.computed(place, self.random) } else { self.end(place) };
        variant.to = Some((text, self.ty.value(place)));
    }

    fn by_discriminant(&mut self, count: usize) {
        self.table.add("by_discriminant");
        self.table.variants = (0..count).map(|at| Variant::new(format!("V{at}"))).collect();
        // The table's type may be wider than the enum's.
        let is_narrower =
            |repr: &Integer| repr.bits < self.ty.bits && repr.zero() <= self.ty.zero() && count < 100;
        let fitting: Vec<Integer> = INTEGERS.into_iter().filter(is_narrower).chain([self.ty; 4]).collect();
        let repr = self.random.pick(&fitting);
        let places = repr.discriminate(&mut self.table, self.random);
        for (at, place) in places.into_iter().enumerate() {
            let place = place + (self.ty.zero() - repr.zero());
            self.ends.push(place);
            let variant = &mut self.table.variants[at];
            variant.skips = at > 0 && self.random.one_in(15);
            if !variant.skips {
                variant.is_automatic = true;
                variant.patterns.push(Pattern::plain("", &self.ty.value(place)));
            }
        }
        self.table.twin = Some(self.number(self.ends[0]));
    }

    fn properties(&mut self, count: usize) {
        self.table.add(self.random.pick(&["to_only", "into_only"]));
        for at in 0..count {
            let mut variant = Variant::new(format!("V{at}"));
            if at == 0 || !self.random.one_in(3 * count) {
                self.send_any(&mut variant);
            }
            self.table.variants.push(variant);
        }
        if self.random.one_in(2) {
            Integer::for_repr(self.random, count).discriminate(&mut self.table, self.random);
        }
    }

    fn fallback(&mut self) {
        let mut variant = Variant { patterns: vec![Pattern::fallback()], ..Variant::new("Other") };
        match self.random.number(0..=5) {
            // One more variant could run into another's discriminant.
            0 if self.table.repr.is_some() => {
                if let Some(bare) =
                    self.table.variants.iter_mut().find(|own| own.fields.is_empty() && !own.is_automatic)
                {
                    bare.patterns.push(Pattern::fallback());
                    bare.skips = false;
                }
                return;
            }
            _ if self.table.repr.is_some() => return,
            0 => {}
            1 => variant.fields.push(Field::new("code", &self.table.ty, Fill::Input)),
            2 => {
                self.table.definitions.push(format!("pub type Captured = {};", self.ty.name));
                let marking = self.random.pick(&[Marking::Bare, Marking::Unmarked]);
                // The macro cannot see that such a field captures, so it does not send it.
                if marking == Marking::Bare && self.table.goes_out() {
                    self.send_any(&mut variant);
                }
                variant.fields.push(Field { marking, ..Field::new("code", "Captured", Fill::Input) });
            }
            _ => return,
        }
        self.table.variants.insert(self.random.number(0..=self.table.variants.len()), variant);
    }

    /// Each end with its neighbours, and with one bit changed, which a lookup that drops bits would accept.
    fn inputs(&mut self) {
        let last = self.ty.last();
        let mut places: Vec<u128> =
            vec![0, last, self.ty.zero(), self.random.up_to(last), self.random.up_to(last)];
        for &end in &self.ends {
            let bit = 1 << self.random.up_to(u128::from(self.ty.bits) - 1);
            places.extend([end.saturating_sub(1), end, end.saturating_add(1).min(last)]);
            places.extend((self.ends.len() < 100 || self.random.one_in(10)).then_some(end ^ bit));
        }
        let powers = [8, 16, 32, 64].into_iter().filter(|bits| *bits < self.ty.bits);
        places.extend(powers.map(|bits| self.ends[0] ^ (1 << bits)));
        places.sort_unstable();
        places.dedup();
        self.table.inputs = places.into_iter().map(|place| self.ty.value(place)).collect();
    }
}
