//! The attribute on an `impl` block: one object's methods, reached by key.

use super::methods::{Method, Receiver};
use super::results::Allowed;
use crate::case::{Case, Expected, Warning};
use crate::fragments::mark;
use crate::random::Random;

/// A method's name, and that of its variant.
const NAMES: [(&str, &str); 7] = [
    ("push", "Push"),
    ("get_all", "GetAll"),
    ("r#type", "Type"),
    ("ping", "Ping"),
    ("sha256_sum", "Sha256Sum"),
    ("clone", "Clone"),
    ("x", "X"),
];

const SERVICE: &str = "pub struct Service<const ID: u32>(u32);
impl<const ID: u32> Describe for Service<ID> { fn describe(&self, _: usize) { say(&[&self.0]); } }
";
const START: &str = "let (mut target, at) = (Service::<7>(3), 0); target.describe(at);";
const ABSENT: &str = "    #[cfg(any())] fn absent(&self) {}\n";
/// Items that are no routes.
const OTHERS: &str = "    const LIMIT: u8 = 1;
    fn new() -> Self { Self(0) }
    #[dispatch(skip)] fn helper(&mut self, _: char) {}
";

pub fn routes(random: &mut Random) -> Case {
    let allowed = Allowed { this: random.one_in(3), opaque: false, error: false };
    let model = Method::new(String::new(), Receiver::Shared, allowed, random);
    let receivers = &[Receiver::Shared, Receiver::Exclusive, Receiver::Owned][..random.number(1..=3)];
    let (mut names, may_wait) = (NAMES, random.one_in(2));
    random.shuffle(&mut names);
    // Arguments go by position, and a name that has changed its place gets a warning.
    let renames = random.one_in(2);
    let names = &names[..random.number(1..=5)];
    let methods: Vec<Method> = names
        .iter()
        .map(|(name, _)| Method {
            name: (*name).to_owned(),
            receiver: random.pick(receivers),
            is_async: may_wait && random.one_in(2),
            ..if renames { model.clone().renamed(random) } else { model.clone() }
        })
        .collect();
    let route = Method { is_async: methods.iter().any(|method| method.is_async), ..model };

    let (mut annotated, mut plain) = (String::new(), String::new());
    let (mut keys, mut calls) = (Vec::new(), String::new());
    for (method, (_, variant)) in methods.iter().zip(names) {
        let mut key = format!("rpc.{}", method.name.trim_start_matches("r#"));
        let mut item = format!("{} {}", mark("vis", random.maybe(2, "pub")), method.definition("ID"));
        plain += &format!("    {item}\n");
        if random.one_in(4) {
            key.push('!');
            item = format!("#[{}] {item}", mark("meta", format!("mapping(name = {key:?})")));
        }
        annotated += &format!("    {}\n{}", mark("item", item), random.maybe(5, ABSENT));
        keys.push(key);
        calls += &format!(
            "{{ {START} say(&[&format_args!({variant:?})]); {} }}\n",
            direct_call(method, route.is_async)
        );
    }
    annotated += random.maybe(2, OTHERS);
    let options = format!("kind({} Method), {}", mark("vis", "pub"), mark("meta", "route(call)"));
    let table = mark("meta", r#"mapping(name: str, rename_all = "snake_case", prefix = "rpc.")"#);
    let block = |items: &str| {
        mark("item", format!("impl<const ID: u32> {} {{\n{items}}}", mark("ty", "Service<ID>")))
    };
    let call = route.call("target.call", "key, ");
    Case {
        shared: String::new(),
        items: format!("{SERVICE}#[dispatch_enum({options})]\n#[{table}]\n{}", block(&annotated)),
        driver: format!(
            "for name in {keys:?} {{ {START} let key = Method::try_from_name(name).unwrap(); say(&[&key]); {call} }}\n"
        ),
        expected: Expected::Program(format!("{SERVICE}{}\npub fn run() {{\n{calls}}}", block(&plain))),
        warning: if renames { Warning::Perhaps } else { Warning::Never },
    }
}

/// Behind an `async` route, even a plain method runs only at the first poll.
fn direct_call(method: &Method, is_awaited: bool) -> String {
    let call = method.call(&format!("target.{}", method.name), "");
    if is_awaited && !method.is_async { format!("say(&[&\"not yet polled\"]); {call}") } else { call }
}
