//! A `plain` enum with variants of any shape, and random `each` macros on it. The reference is worked out here:
//! the first arm that matches a value is the one that runs.

use crate::case::{Case, Expected, Warning};
use crate::fragments::{arithmetic, mark};
use crate::random::Random;

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Unit,
    Tuple(usize),
    Struct(&'static [&'static str]),
}

const SHAPES: [Shape; 8] = [
    Shape::Unit,
    Shape::Tuple(1),
    Shape::Tuple(1),
    Shape::Tuple(2),
    Shape::Tuple(3),
    Shape::Struct(&["a"]),
    Shape::Struct(&["a", "b"]),
    Shape::Struct(&["b", "c"]),
];

/// What a pattern asks of a variant. Each binds one field as `x`, except `Unit`.
#[derive(Clone, Copy)]
enum Ask {
    Unit,
    Only,
    First,
    Last,
    Named(&'static str),
}

impl Ask {
    fn pattern(self, path: &str) -> String {
        match self {
            Self::Unit => path.to_owned(),
            Self::Only => format!("{path}(x)"),
            Self::First => format!("{path}(x, ..)"),
            Self::Last => format!("{path}(.., x)"),
            Self::Named(name) => format!("{path} {{ {name}: x, .. }}"),
        }
    }

    /// The position of the field that it binds, if the shape fits.
    fn binds(self, shape: Shape) -> Option<usize> {
        match (self, shape) {
            (Self::Unit, Shape::Unit) | (Self::Only, Shape::Tuple(1)) | (Self::First, Shape::Tuple(_)) => {
                Some(0)
            }
            (Self::Last, Shape::Tuple(length)) => Some(length - 1),
            (Self::Named(name), Shape::Struct(names)) => names.iter().position(|own| *own == name),
            _ => None,
        }
    }
}

const ASKS: [Ask; 7] =
    [Ask::Unit, Ask::Only, Ask::First, Ask::Last, Ask::Named("a"), Ask::Named("b"), Ask::Named("c")];

struct Arm {
    ask: Ask,
    /// The one variant that it names, or else it has `Each`.
    variant: Option<usize>,
    /// Its guard lets only odd fields through.
    is_guarded: bool,
}

/// The variant at `at`, with `field(position)` in each field.
fn variant(at: usize, shape: Shape, field: impl Fn(usize) -> String) -> String {
    match shape {
        Shape::Unit => format!("V{at}"),
        Shape::Tuple(length) => format!("V{at}({})", Vec::from_iter((0..length).map(field)).join(", ")),
        Shape::Struct(names) => {
            let fields =
                names.iter().enumerate().map(|(position, name)| format!("{name}: {}", field(position)));
            format!("V{at} {{ {} }}", Vec::from_iter(fields).join(", "))
        }
    }
}

pub fn shapes(random: &mut Random) -> Case {
    let shapes: Vec<Shape> = (0..random.number(1..=6)).map(|_| random.pick(&SHAPES)).collect();
    let mut variants = String::new();
    for (at, shape) in shapes.iter().enumerate() {
        let ty = mark("ty", random.pick(&["u8", "u16", "i32", "u64"]));
        variants += &format!(
            "    {},\n{}",
            variant(at, *shape, |_| ty.clone()),
            random.maybe(4, "    #[cfg(any())] Gone(Missing),\n")
        );
    }
    let mut arms: Vec<Arm> = Vec::new();
    let mut written = String::new();
    for number in 0..random.number(1..=6) {
        let at = random.number(0..=shapes.len() - 1);
        let fitting: Vec<Ask> = ASKS.into_iter().filter(|ask| ask.binds(shapes[at]).is_some()).collect();
        let ask = random.pick(&fitting);
        let arm = Arm {
            ask,
            variant: random.one_in(3).then_some(at),
            is_guarded: shapes[at] != Shape::Unit && random.one_in(2),
        };
        let path = arm.variant.map_or("Each".to_owned(), |at| format!("Self::V{at}"));
        let guard = if arm.is_guarded { " if *x % 2 == 1" } else { "" };
        let field = if shapes[at] == Shape::Unit { "0" } else { "x.pow(1) as u64" };
        written += &format!(
            "        {}{guard} => [{}, {field}],\n",
            ask.pattern(&path),
            arithmetic(random, number as u128)
        );
        arms.push(arm);
    }

    let mut driver = String::new();
    let mut lines: Vec<String> = Vec::new();
    for (at, shape) in shapes.iter().enumerate() {
        for base in [10, 11] {
            let value = variant(at, *shape, |position| (base + position).to_string());
            driver += &format!("let node = Node::{value}; say(&[&node.kind(), &node.pick()]);\n");
            let runs = |(number, arm): (usize, &Arm)| {
                let field = if *shape == Shape::Unit { 0 } else { base + arm.ask.binds(*shape)? };
                let fits = arm.ask.binds(*shape).is_some() && arm.variant.is_none_or(|own| own == at);
                (fits && (!arm.is_guarded || field % 2 == 1)).then_some([number, field])
            };
            lines.push(format!("[V{at}, {:?}]", arms.iter().enumerate().find_map(runs).unwrap_or([99, 0])));
        }
    }
    let items = format!(
        "#[dispatch_enum(plain, kind(Kind), {})]\nenum Node {{\n{variants}}}\n\
         impl Node {{\n    #[allow(unreachable_patterns)]\n    fn pick(&self) -> [u64; 2] {{ each_node!(match self {{\n\
         {written}        _ => [99, 0],\n    }}) }}\n}}\n",
        mark("meta", "each(each_node)")
    );
    // An arm may be left without a variant.
    Case { shared: String::new(), items, driver, expected: Expected::Lines(lines), warning: Warning::Perhaps }
}
