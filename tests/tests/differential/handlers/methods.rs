//! One method: its signature, its bodies, and a call of it.

use super::results::{Allowed, Output};
use crate::fragments::{arithmetic, bracketed, mark};
use crate::random::Random;

/// Among them, names that generated code is likely to use for itself.
const NAMES: [&str; 8] = ["handler", "key", "value", "future", "r#type", "kind", "other", "result"];

#[derive(Clone, Copy, PartialEq)]
pub enum Receiver {
    None,
    Shared,
    Exclusive,
    Owned,
    Boxed,
    Pinned,
}

#[derive(Clone)]
pub struct Argument {
    name: &'static str,
    /// How a method with a default takes it.
    pattern: String,
    ty: String,
    pub value: String,
}

#[derive(Clone)]
pub struct Method {
    pub name: String,
    pub receiver: Receiver,
    pub is_async: bool,
    /// The generic parameters with their `<>`, and the turbofish for them.
    pub generics: (&'static str, &'static str),
    pub arguments: Vec<Argument>,
    pub output: Output,
    /// The arithmetic in the trait's own body, if it has one.
    pub default: Option<String>,
    pub is_skipped: bool,
}

impl Argument {
    fn new(name: &'static str, is_generic: bool, random: &mut Random) -> Self {
        let (number, mut pattern) = (random.number(0..=99), "_".to_owned());
        let (ty, value) = match random.number(0..=9) {
            0 => (mark("ty", "&str"), format!("\"{number}\"")),
            1 => (mark("ty", "String"), format!("{number}.to_string()")),
            2 => (format!("&{}", bracketed("ty", "dyn Debug + Send")), format!("&{number}")),
            3 => (format!("[u8; {}]", arithmetic(random, 5)), format!("[{number}; 5]")),
            4 => {
                pattern = "(_, _)".to_owned();
                (mark("ty", "(u8, Result<u8, ()>)"), format!("({number}, Ok(1))"))
            }
            5 if is_generic => (mark("ty", "impl Debug + Copy"), format!("{number}.5")),
            6 => (format!("&mut {}", mark("path", "Vec<u8>")), format!("&mut vec![{number}]")),
            // The trait's parameter if it has one, and otherwise an alias.
            7 => (mark("ty", "X"), number.to_string()),
            _ => (mark("path", "u8"), number.to_string()),
        };
        Self { name, pattern: mark("pat", pattern), ty, value }
    }
}

impl Method {
    /// `allowed.opaque` also permits what else keeps a trait from being an object.
    pub fn new(name: String, receiver: Receiver, allowed: Allowed, random: &mut Random) -> Self {
        let mut names = NAMES;
        random.shuffle(&mut names);
        let arguments = names[..random.number(0..=3)]
            .iter()
            .map(|name| Argument::new(name, allowed.opaque, random))
            .collect();
        let has_default = random.one_in(3);
        // A default has no way to make a `Self` or its error.
        let allowed =
            Allowed { this: allowed.this && !has_default, error: allowed.error && !has_default, ..allowed };
        let number = random.up_to(50);
        Self {
            name,
            receiver,
            is_async: allowed.opaque && random.one_in(5),
            generics: if allowed.opaque && random.one_in(6) {
                ("<G: Default + Debug, const N: usize>", "::<bool, 3>")
            } else {
                ("", "")
            },
            arguments,
            output: Output::new(random, allowed, 2),
            default: has_default.then(|| arithmetic(random, number)),
            is_skipped: has_default && receiver != Receiver::None && random.one_in(5),
        }
    }

    /// The same, with other names for its arguments.
    pub fn renamed(mut self, random: &mut Random) -> Self {
        let mut names = NAMES;
        random.shuffle(&mut names);
        self.arguments.iter_mut().zip(names).for_each(|(argument, name)| argument.name = name);
        self
    }

    fn signature(&self, uses_arguments: bool) -> String {
        let receiver = match self.receiver {
            Receiver::None => None,
            Receiver::Shared => Some("&self"),
            Receiver::Exclusive => Some("&mut self"),
            Receiver::Owned => Some("self"),
            Receiver::Boxed => Some("self: Box<Self>"),
            Receiver::Pinned => Some("self: Pin<&mut Self>"),
        };
        let arguments = self.arguments.iter().map(|Argument { name, pattern, ty, .. }| {
            format!("{}: {ty}", if uses_arguments { name } else { pattern.as_str() })
        });
        let inputs: Vec<String> = receiver.map(Into::into).into_iter().chain(arguments).collect();
        let keyword = if self.is_async { "async fn" } else { "fn" };
        format!("{keyword} {}{}({}) -> {}", self.name, self.generics.0, inputs.join(", "), self.output.ty())
    }

    /// The item in the trait.
    pub fn declaration(&self, has_attribute: bool) -> String {
        let item = match &self.default {
            Some(number) => format!(
                "{} {{ let n = called({:?}, {number}, 0, &[]); {} }}",
                self.signature(false),
                self.name,
                self.output.made()
            ),
            None => self.signature(true) + ";",
        };
        let skip = if self.is_skipped && has_attribute {
            format!("#[{}] ", mark("meta", "dispatch(skip)"))
        } else {
            String::new()
        };
        format!("    {}\n", mark("item", skip + &item))
    }

    /// The item in a handler, which knows itself as `id`.
    pub fn definition(&self, id: &str) -> String {
        let state = match self.receiver {
            Receiver::None => "0",
            Receiver::Exclusive => "{ self.0 += 1; self.0 }",
            Receiver::Pinned => "{ let this = self.get_mut(); this.0 += 1; this.0 }",
            Receiver::Shared | Receiver::Owned | Receiver::Boxed => "self.0",
        };
        let mut seen: String =
            self.arguments.iter().map(|argument| format!("&{}, ", argument.name)).collect();
        if !self.generics.0.is_empty() {
            seen += "&G::default(), &N";
        }
        let Self { name, output, .. } = self;
        format!(
            "{} {{ let n = called({name:?}, {id}, {state}, &[{seen}]); {} }}",
            self.signature(true),
            output.made()
        )
    }

    /// Statements that call `callee` with `leading` and the arguments, and say what it returns.
    pub fn call(&self, callee: &str, leading: &str) -> String {
        let values = self.arguments.iter().enumerate();
        let lets: String =
            values.clone().map(|(at, argument)| format!("let given{at} = {}; ", argument.value)).collect();
        let arguments: String = values.map(|(at, _)| format!("given{at}, ")).collect();
        let output =
            if self.is_async { Output::Future(Box::new(self.output.clone())) } else { self.output.clone() };
        format!("{lets}let result = {callee}{}({leading}{arguments}); {}", self.generics.1, output.read())
    }

    /// Whether the set has it. Such a method is called twice, so that a change to the handler shows.
    pub fn borrows(&self) -> bool {
        matches!(self.receiver, Receiver::Shared | Receiver::Exclusive)
    }

    /// A function that calls the method on any `T` with these bounds.
    pub fn probe(&self, owner: &str) -> String {
        let (given, receiver) = match self.receiver {
            Receiver::None => ("", ""),
            Receiver::Shared => ("target: T, ", "&target, "),
            Receiver::Exclusive => ("mut target: T, ", "&mut target, "),
            Receiver::Owned => ("target: T, ", "target, "),
            Receiver::Boxed => ("target: T, ", "Box::new(target), "),
            Receiver::Pinned => ("mut target: T, ", "Pin::new(&mut target), "),
        };
        let call = self.call(&format!("T::{}", self.name), receiver);
        let call = if self.borrows() { format!("for _ in 0..2 {{ {call} }}") } else { call };
        format!(
            "fn try_{}<T: {owner} + Describe + Unpin>({given}at: usize) {{ say(&[&at]); {call} }}\n",
            self.name
        )
    }
}
