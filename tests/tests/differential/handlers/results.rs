//! What a method returns: its type, how a handler makes it from a number `n`, and how a caller reads it.

use crate::fragments::mark;
use crate::random::Random;

#[derive(Clone)]
pub enum Output {
    Number,
    Text,
    This,
    /// `Result<_, Self::Error>`.
    Fallible(Box<Output>),
    Option(Box<Output>),
    Result(Box<Output>, Box<Output>),
    Pair(Box<Output>, Box<Output>),
    Boxed(Box<Output>),
    List(Box<Output>),
    Array(Box<Output>),
    Iterator(Box<Output>),
    Collection(Box<Output>),
    Future(Box<Output>),
    BoxedFuture(Box<Output>),
    Display,
    Into,
    Reader,
}

/// What a result may hold.
#[derive(Clone, Copy)]
pub struct Allowed {
    pub this: bool,
    pub opaque: bool,
    pub error: bool,
}

impl Output {
    pub fn new(random: &mut Random, allowed: Allowed, depth: usize) -> Self {
        let inner = |random: &mut Random, allowed| Box::new(Self::new(random, allowed, depth - 1));
        let named = Allowed { opaque: false, ..allowed };
        match random.number(0..=if depth == 0 { 5 } else { 17 }) {
            0 => Self::Text,
            1..=3 if allowed.this => Self::This,
            4 if allowed.opaque => Self::Display,
            5 if allowed.opaque => random.pick(&[Self::Into, Self::Reader]),
            6 => Self::Option(inner(random, allowed)),
            7 => Self::Result(inner(random, allowed), inner(random, named)),
            8 => Self::Pair(inner(random, allowed), inner(random, allowed)),
            9 => Self::Boxed(inner(random, named)),
            10 => Self::List(inner(random, allowed)),
            11 => Self::Array(inner(random, allowed)),
            12 if allowed.opaque => Self::Iterator(inner(random, named)),
            13 if allowed.opaque => Self::Collection(inner(random, named)),
            14 if allowed.opaque => Self::Future(inner(random, allowed)),
            15 if allowed.opaque => Self::BoxedFuture(inner(random, named)),
            16 | 17 if allowed.error => Self::Fallible(inner(random, allowed)),
            _ => Self::Number,
        }
    }

    pub fn ty(&self) -> String {
        let text = match self {
            Self::Number => "u32".to_owned(),
            Self::Text => "String".to_owned(),
            Self::This => "Self".to_owned(),
            Self::Fallible(value) => format!("Result<{}, Self::Error>", value.ty()),
            Self::Option(value) => format!("Option<{}>", value.ty()),
            Self::Result(value, error) => format!("Result<{}, {}>", value.ty(), error.ty()),
            Self::Pair(first, second) => format!("({}, {})", first.ty(), second.ty()),
            Self::Boxed(value) => format!("Box<{}>", value.ty()),
            Self::List(item) => format!("Vec<{}>", item.ty()),
            Self::Array(item) => format!("[{}; 2]", item.ty()),
            Self::Iterator(item) => format!("impl DoubleEndedIterator<Item = {}>", item.ty()),
            Self::Collection(item) => format!("impl IntoIterator<Item = {}>", item.ty()),
            Self::Future(output) => format!("impl Future<Output = {}>", output.ty()),
            Self::BoxedFuture(output) => format!("BoxFuture<'static, {}>", output.ty()),
            Self::Display => "impl Display + Send".to_owned(),
            Self::Into => "impl Into<u64>".to_owned(),
            Self::Reader => "impl std::io::BufRead".to_owned(),
        };
        mark("ty", text)
    }

    pub fn made(&self) -> String {
        let two = |item: &Self| format!("[n, n + 1].map(|n| {{ let _ = n; {} }})", item.made());
        let later = |output: &Self| format!("async move {{ Pause::default().await; {} }}", output.made());
        let either = |yes: String, no: String| format!("if n % 3 > 0 {{ {yes} }} else {{ {no} }}");
        match self {
            Self::Number | Self::Display | Self::Into => "n".to_owned(),
            Self::Text => "n.to_string()".to_owned(),
            Self::This => "Self(n)".to_owned(),
            Self::Fallible(value) => {
                either(format!("Ok({})", value.made()), "Err((n as u8).into())".to_owned())
            }
            Self::Option(value) => either(format!("Some({})", value.made()), "None".to_owned()),
            Self::Result(value, error) => {
                either(format!("Ok({})", value.made()), format!("Err({})", error.made()))
            }
            Self::Pair(first, second) => {
                format!("({}, {{ let n = n + 5; {} }})", first.made(), second.made())
            }
            Self::Boxed(value) => format!("Box::new({})", value.made()),
            Self::List(item) => format!("Vec::from({})", two(item)),
            Self::Array(item) | Self::Collection(item) => two(item),
            Self::Iterator(item) => format!("{}.into_iter()", two(item)),
            Self::Future(output) => later(output),
            Self::BoxedFuture(output) => format!("(Box::pin({}) as BoxFuture<'static, _>)", later(output)),
            Self::Reader => "std::io::Cursor::new(n.to_be_bytes())".to_owned(),
        }
    }

    /// Statements that say all of `result`, where `at` is the position of the variant that was called.
    pub fn read(&self) -> String {
        let either = |value: &Self, error: String| {
            format!(
                "match result {{ Ok(result) => {{ {} }} Err(result) => {{ say(&[&\"error\"]); {error} }} }}",
                value.read()
            )
        };
        match self {
            Self::Number | Self::Text => "say(&[&result]);".to_owned(),
            Self::This => "result.describe(at);".to_owned(),
            Self::Fallible(value) => either(value, Self::Number.read()),
            Self::Result(value, error) => either(value, error.read()),
            Self::Option(value) => format!("if let Some(result) = result {{ {} }}", value.read()),
            Self::Pair(first, second) => format!(
                "let (result, second) = result; {{ {} }} let result = second; {}",
                first.read(),
                second.read()
            ),
            Self::Boxed(value) => format!("let result = *result; {}", value.read()),
            Self::List(item) | Self::Array(item) | Self::Collection(item) => {
                format!("for result in result {{ {} }}", item.read())
            }
            Self::Iterator(item) => format!("for result in result.rev() {{ {} }}", item.read()),
            Self::Future(output) | Self::BoxedFuture(output) => {
                format!("let result = finish(std::pin::pin!(result)); {}", output.read())
            }
            Self::Display => "say(&[&format!(\"{result:>4}\")]);".to_owned(),
            Self::Into => "say(&[&Into::<u64>::into(result)]);".to_owned(),
            Self::Reader => "say(&[&std::io::BufRead::fill_buf(&mut { result }).ok()]);".to_owned(),
        }
    }
}
