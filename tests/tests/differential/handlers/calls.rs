//! The driver of a wrapper, and its reference.

use super::methods::{Method, Receiver};
use super::subset;
use super::traits::{Program, Rank};
use super::variants::Variant;
use crate::random::Random;

impl Program {
    /// The calls through the wrapper, the set and the kind, and the same calls on the handlers.
    pub fn calls(&self, random: &mut Random) -> (String, String) {
        let (mut driver, mut reference) = (String::new(), String::new());
        let count = self.variants.len();
        let mut both = |forwarded: String, direct: &dyn Fn(&Variant) -> String| {
            driver += &format!("for at in 0..{count} {{ {forwarded} }}\n");
            reference.extend(self.variants.iter().map(|variant| direct(variant) + "\n"));
        };
        for method @ Method { name, .. } in &self.methods {
            let direct = |variant: &Variant| format!("try_{name}({}, {});", variant.bare(), variant.at);
            let default = |variant: &Variant| format!("try_{name}(Lazy::<0>(0), {});", variant.at);
            both(format!("try_{name}(wrapper(at), at);"), if method.is_skipped { &default } else { &direct });
            if self.has_set && method.borrows() {
                let fields: String = self
                    .variants
                    .iter()
                    .map(|variant| format!("v{}: {}, ", variant.at, variant.held()))
                    .collect();
                let call = method.call(&format!("set.{name}"), "key, ");
                let key = random.pick(&["Kind::ALL[at]", "&wrapper(at)"]);
                let start = format!("let mut set = Set {{ {fields}}}; let key = {key}; say(&[&at]);");
                both(format!("{start} for _ in 0..2 {{ {call} }}"), &direct);
            }
        }
        let generic = self.generic().map(|variant| variant.handler.as_str());
        for method @ Method { name, .. } in &self.constructors {
            // The wrapper's parameters come before the function's own.
            let given: Vec<&str> = generic
                .into_iter()
                .chain(method.generics.1.strip_prefix("::<").and_then(|own| own.strip_suffix('>')))
                .collect();
            let unnamed = Method { generics: ("", ""), ..method.clone() };
            let call = unnamed.call(&format!("Kind::ALL[at].{name}::<{}>", given.join(", ")), "");
            both(format!("say(&[&at]); {call}"), &|variant| {
                format!("try_{name}::<{}>({});", variant.handler, variant.at)
            });
            let given = generic.unwrap_or_default();
            both(
                format!("say(&[&Kind::ALL[at].id::<{given}>(), &Kind::ALL[at].limit::<{given}>()]);"),
                &|variant| format!("say(&[&<{0}>::ID, &<{0}>::LIMIT]);", variant.handler),
            );
        }
        if self.has_kind {
            both("say(&[&wrapper(at).kind(), &Kind::from(&wrapper(at))]);".to_owned(), &|variant| {
                format!("say(&[&format_args!(\"{0}, {0}\")]);", variant.name())
            });
        }
        if self.has_kind {
            driver += "say(&[&(Kind::default() as usize)]);\n";
            reference += &format!("say(&[&{}]);\n", count / 2);
        }
        if let Some(rank) = &self.rank {
            driver += "say(&[&Wrapper::RANK]);\n";
            reference += &match rank {
                Rank::Primary(at) => format!("say(&[&{}::RANK]);\n", self.variants[*at].handler),
                Rank::With(_) => "say(&[&23]);\n".to_owned(),
            };
        }
        let lent =
            self.methods.iter().find(|method| method.receiver == Receiver::Shared && !method.is_skipped);
        if let Some(method @ Method { name, .. }) = lent.filter(|_| self.has_kind && random.one_in(2)) {
            let forwarded =
                format!("for _ in 0..2 {{ {} }}", method.call(&format!("Work::{name}"), "target, "));
            let direct = |at: usize| format!("try_{name}({}, {at});\n", self.variants[at].bare());
            let [steps, same] = subset::steps(count, &forwarded, &direct, random);
            (driver, reference) = (driver + &steps, reference + &same);
        }
        (driver, reference)
    }
}
