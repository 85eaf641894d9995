//! Source text with marks, written either plainly or through `macro_rules!`.
//!
//! A macro gets a fragment as one invisible group, which is where readers of tokens go wrong.

use std::fmt::Display;
use std::str::Chars;

use crate::random::Random;

// Literals hold these only as escapes.
const START: char = '\u{e000}';
const END: char = '\u{e001}';

/// Marks `text` as a fragment of this kind: `expr`, `ty`, `pat`, `item`, `literal`, `path`, `vis` or `meta`.
pub fn mark(kind: &str, text: impl Display) -> String {
    let text = text.to_string();
    // The compiler does not take this for the start of a `pat`.
    if text.starts_with("..=") { text } else { format!("{START}{kind}:{text}{END}") }
}

/// Marks what needs brackets unless it is a fragment, such as the sum in `$sum * 2`.
pub fn bracketed(kind: &str, text: impl Display) -> String {
    mark(&format!("({kind}"), text)
}

/// An expression for `number` that gives another if its fragment loses its brackets.
pub fn arithmetic(random: &mut Random, number: u128) -> String {
    let (half, odd) = (number / 2, number % 2);
    let part = random.up_to(half.min(100));
    let rest = half - part;
    let sum = match random.number(0..=3) {
        0 => format!("{part} + if true {{ {rest} }} else {{ 0 }}"),
        1 => format!("{part} + [0, {rest}][1]"),
        _ => format!("{part} + {rest}"),
    };
    format!("{} * 2 + {odd}", bracketed("expr", sum))
}

pub fn direct(marked: &str) -> String {
    write(&mut marked.chars(), &mut [], &mut Random::new(0, 0))
}

/// Passes most of the marked parts as fragments. One inside another comes from a second, outer macro.
pub fn through_macros(marked: &str, random: &mut Random) -> String {
    let mut layers = ["a", "b"].map(|name| Layer { name, parameters: Vec::new(), arguments: Vec::new() });
    let body = write(&mut marked.chars(), &mut layers, random);
    let [(inner, given), (outer, first)] =
        layers.map(|layer| (layer.parameters.concat(), layer.arguments.concat()));
    format!(
        "macro_rules! inner {{ ({inner}) => {{\n{body}\n}}; }}\n\
         macro_rules! outer {{ ({outer}) => {{ inner! {{\n{given}\n}} }}; }}\n\
         outer! {{\n{first}\n}}"
    )
}

struct Layer {
    name: &'static str,
    parameters: Vec<String>,
    arguments: Vec<String>,
}

/// Writes the text up to the end of the current mark.
fn write(letters: &mut Chars<'_>, layers: &mut [Layer], random: &mut Random) -> String {
    let mut text = String::new();
    while let Some(letter) = letters.next().filter(|letter| *letter != END) {
        if letter != START {
            text.push(letter);
            continue;
        }
        let kind: String = letters.take_while(|letter| *letter != ':').collect();
        // A large fragment hides the small ones in it from the macro's body, so it is passed less often.
        let is_passed = if kind == "item" || kind == "meta" { random.one_in(3) } else { !random.one_in(4) };
        match layers {
            [layer, outer @ ..] if is_passed => {
                let name = format!("${}{}", layer.name, layer.arguments.len());
                layer.arguments.push(write(letters, outer, random) + ",\n");
                layer.parameters.push(format!("{name}:{}, ", kind.trim_start_matches('(')));
                text += &format!("{name} ");
            }
            _ if kind.starts_with('(') => text += &format!("({})", write(letters, layers, random)),
            _ => text += &write(letters, layers, random),
        }
    }
    text
}
