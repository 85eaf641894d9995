//! Writes the traits, the handlers and the wrapper.

use super::methods::Method;
use super::traits::{Program, Rank};
use super::variants::Variant;
use crate::fragments::mark;
use crate::random::Random;

impl Program {
    pub fn work(&self, has_attribute: bool) -> String {
        let items: String = self.methods.iter().map(|method| method.declaration(has_attribute)).collect();
        let error = if self.errors.is_some() {
            format!("    {}\n", mark("item", "type Error: Debug;"))
        } else {
            String::new()
        };
        let rank = if self.rank.is_some() { "    const RANK: u32;\n" } else { "" };
        let head = self.work.replace("u8", "X");
        let bounds = if self.is_object { "" } else { ": Sized + 'static" };
        mark("item", format!("{} trait {head}{bounds} {{\n{rank}{error}{items}}}", mark("vis", "pub"))) + "\n"
    }

    pub fn make(&self, attribute: &str) -> String {
        if self.constructors.is_empty() {
            return String::new();
        }
        let items: String = self.constructors.iter().map(|method| method.declaration(true)).collect();
        let limit = mark("item", format!("const LIMIT: {} = {};", mark("ty", "u32"), self.limit));
        format!(
            "{attribute}\npub trait Make: Sized + 'static {{\n    const ID: u32;\n    {limit}\n{items}}}\n"
        )
    }

    /// The traits and the wrapper, in either form of the attribute.
    pub fn annotated(&self, random: &mut Random) -> String {
        let mut options: Vec<String> = Vec::new();
        options.extend(self.constructors.first().map(|_| mark("path", "Make")));
        let visibility = mark("vis", random.maybe(2, "pub"));
        options.extend(
            self.has_kind.then(|| format!("kind({visibility} Kind, {})", mark("meta", "derive(Default)"))),
        );
        options.extend(self.has_set.then(|| mark("meta", format!("set({visibility} Set, #[must_use])"))));
        if self.errors.is_some_and(|[eager, lazy]| eager != lazy) {
            options.push(format!("with(Error = {})", mark("ty", "u32")));
        }
        if let Some(Rank::With(rank)) = &self.rank {
            options.push(format!("with(RANK = {rank})"));
        }
        let needs_one_bound = self.errors.is_none() && self.constructors.is_empty();
        if self.generic().is_some() && needs_one_bound && random.one_in(2) {
            options.push(format!("bound({}: {} + Unpin)", mark("ty", "H"), mark("path", self.work)));
        }
        if random.one_in(8) {
            options.push(mark("meta", random.pick(&["no_from", "no_try_from"])));
        }
        let variants: String = self
            .variants
            .iter()
            .map(|variant| {
                variant.declaration(self.work, self.has_kind && variant.at == self.variants.len() / 2, random)
            })
            .collect();
        let generics = if self.generic().is_some() { "<H: 'static>" } else { "" };
        let wrapper = mark("item", format!("{} enum Any{generics} {{\n{variants}}}", mark("vis", "pub")));
        let (work, make) = (self.work(true), self.make("#[dispatch_enum]"));
        if self.work == "Work" && random.one_in(3) {
            options.push(wrapper);
            return format!("#[dispatch_enum({})]\n{work}{make}", options.join(", "));
        }
        options.push(mark("path", format!("{}{}", random.maybe(2, "self::"), self.work)));
        random.shuffle(&mut options);
        let mut parts = [
            format!("#[dispatch_enum]\n{work}{make}"),
            format!("#[dispatch_enum({})]\n{wrapper}\n", options.join(", ")),
        ];
        random.shuffle(&mut parts);
        parts.concat()
    }

    pub fn handlers(&self) -> String {
        let mut text = String::new();
        for (at, handler) in ["Eager", "Lazy"].into_iter().enumerate() {
            let id = format!("ID + {at}00");
            let items = |methods: &[Method]| -> String {
                let own = methods.iter().filter(|method| handler == "Eager" || method.default.is_none());
                own.map(|method| format!("    {}\n", method.definition(&id))).collect()
            };
            let error =
                self.errors.map(|errors| format!("    type Error = {};\n", errors[at])).unwrap_or_default();
            let rank =
                if self.rank.is_some() { format!("    const RANK: u32 = {id};\n") } else { String::new() };
            text += &format!(
                "impl<const ID: u32> {} for {handler}<ID> {{\n{rank}{error}{}}}\n",
                self.work,
                items(&self.methods)
            );
            if !self.constructors.is_empty() {
                let limit = if handler == "Eager" { "const LIMIT: u32 = ID;" } else { "" };
                text += &format!(
                    "impl<const ID: u32> Make for {handler}<ID> {{\n    const ID: u32 = {id}; {limit}\n{}}}\n",
                    items(&self.constructors)
                );
            }
        }
        text
    }

    pub fn probes(&self) -> String {
        let methods = self.methods.iter().map(|method| method.probe(self.work));
        methods.chain(self.constructors.iter().map(|method| method.probe("Make"))).collect()
    }

    pub fn wrapper_helpers(&self) -> String {
        let arguments = self.generic().map(|variant| format!("<{}>", variant.handler)).unwrap_or_default();
        let built: String = self
            .variants
            .iter()
            .map(|variant| format!("{} => {}, ", variant.at, variant.around(&variant.held())))
            .collect();
        let described: String = self.variants.iter().map(Variant::description).collect();
        format!(
            "type Wrapper = Any{arguments};\n\
             fn wrapper(at: usize) -> Wrapper {{ match at {{ {built}_ => unreachable!() }} }}\n\
             impl Describe for Wrapper {{ fn describe(&self, _: usize) {{ match self {{ {described} }} }} }}\n"
        )
    }
}
