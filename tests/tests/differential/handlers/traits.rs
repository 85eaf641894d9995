//! A trait `Work` with its wrapper `Any`, a trait `Make` for the kind, and a set.

use super::methods::{Method, Receiver};
use super::results::Allowed;
use super::variants::{Holder, Variant};
use crate::case::{Case, Expected, Warning};
use crate::fragments::arithmetic;
use crate::random::Random;

pub struct Program {
    pub methods: Vec<Method>,
    /// The functions of `Make`, and the default of its constant. Without them there is no such trait.
    pub constructors: Vec<Method>,
    pub limit: String,
    pub variants: Vec<Variant>,
    pub has_kind: bool,
    pub has_set: bool,
    /// The `Error` types of the eager and the lazy handlers.
    pub errors: Option<[&'static str; 2]>,
    pub is_object: bool,
    /// `Work` or `Work<u8>`.
    pub work: &'static str,
    /// Where the wrapper takes `Work::RANK` from, if there is such a constant.
    pub rank: Option<Rank>,
}

pub enum Rank {
    Primary(usize),
    /// An expression for 23 in `with(..)`.
    With(String),
}

pub fn traits(random: &mut Random) -> Case {
    let program = Program::new(random);
    let (driver, calls) = program.calls(random);
    let common = program.handlers() + &program.probes();
    let reference = format!("{}{}{common}pub fn run() {{\n{calls}}}", program.work(false), program.make(""));
    let aliases = program.variants.iter().filter(|variant| variant.holder == Holder::Short);
    let aliases: String =
        aliases.map(|variant| format!("pub type {} = {};\n", variant.name(), variant.handler)).collect();
    Case {
        shared: format!("use crate::support::*;\n{aliases}"),
        items: program.annotated(random) + &crate::fragments::direct(&(common + &program.wrapper_helpers())),
        driver,
        expected: Expected::Program(reference),
        warning: Warning::Never,
    }
}

impl Program {
    fn new(random: &mut Random) -> Self {
        use {Holder as H, Receiver as R};
        // What a trait asks decides what can hold its handlers.
        let (receivers, holders, this, opaque): (&[R], &[H], bool, bool) = match random.number(0..=5) {
            0 => (&[R::Shared, R::Exclusive], &[H::Object, H::Boxed], false, false),
            1 => (&[R::Shared], &[H::Counted, H::Constant, H::Constant], false, true),
            _ => (
                &[R::Shared, R::Shared, R::Exclusive, R::Exclusive, R::Owned, R::Boxed, R::Pinned],
                &[H::Boxed, H::Generic],
                true,
                true,
            ),
        };
        let mut variants: Vec<Variant> = Vec::new();
        let count = if random.one_in(10) { random.number(5..=9) } else { random.number(1..=4) };
        for at in 0..count {
            let mut holder = random.pick(&[holders, &[H::Tuple, H::Named, H::Short]].concat());
            if holder == H::Generic && variants.iter().any(|variant| variant.holder == H::Generic) {
                holder = H::Tuple;
            }
            // An alias would hide from the macro that two variants hold one type.
            let id = if holder == H::Short || holder == H::Generic { 10 + at } else { random.number(1..=3) };
            variants.push(Variant {
                at,
                holder,
                is_primary: false,
                handler: format!("{}::<{id}>", random.pick(&["Eager", "Eager", "Lazy"])),
            });
        }
        let errors = match random.number(0..=5) {
            0 if opaque => Some(["u16", "u16"]),
            1 if opaque => Some(["u8", "u16"]),
            _ => None,
        };
        let rank = match random.number(0..=7) {
            0 if opaque => Some(Rank::Primary(random.number(0..=count - 1))),
            1 if opaque => Some(Rank::With(arithmetic(random, 23))),
            _ => None,
        };
        if let Some(Rank::Primary(at)) = rank {
            variants[at].is_primary = true;
        }
        let allowed = Allowed { this, opaque, error: errors.is_some() };
        let methods = (0..random.number(1..=3))
            .map(|at| Method::new(format!("m{at}"), random.pick(receivers), allowed, random))
            .collect();
        let has_kind = !random.one_in(3);
        let for_kind = Allowed { error: false, ..allowed };
        let constructors = (0..usize::from(has_kind && this && random.one_in(2)))
            .map(|at| Method::new(format!("f{at}"), R::None, for_kind, random))
            .collect();
        let has_set =
            has_kind && !random.one_in(3) && variants.iter().all(|variant| variant.holder != H::Constant);
        Self {
            methods,
            constructors,
            limit: arithmetic(random, 41),
            variants,
            has_kind,
            has_set,
            errors,
            is_object: !opaque,
            work: random.pick(&["Work", "Work", "Work<u8>"]),
            rank,
        }
    }

    pub fn generic(&self) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.holder == Holder::Generic)
    }
}
