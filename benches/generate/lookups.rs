//! String lookups. Every contestant is a block with an enum `Key` and a function `find`.

use crate::{List, join};

/// A contestant's name, and what writes its source from the keys and `ignore_case`.
type Contestant = (&'static str, fn(&[String], bool) -> String);

/// The first four are also measured for size.
const CONTESTANTS: [Contestant; 7] = [
    ("ours", ours),
    ("ours_kept", ours_with_error_kept),
    ("hashify", hashify),
    ("strum", strum),
    ("phf", phf),
    ("hash_map", hash_map),
    ("plain_match", plain_match),
];

/// The expression that `src/tables.rs` includes: a `Table` for each list and mode.
pub fn tables(lists: &[List]) -> String {
    let tables = [false, true].map(|ignore_case| {
        join(lists, |_, List { name, lines: keys }| {
            let contestants = join(CONTESTANTS, |_, (contestant, source)| {
                format!("{contestant}: {{ {} answer_with!(find) }},\n", source(keys, ignore_case))
            });
            format!(
                "Table {{ list: {name:?}, keys: &{keys:?}, ignore_case: {ignore_case}, {contestants} }},\n"
            )
        })
    });
    format!("&[{}]", tables.concat())
}

/// The items that `examples/size_probe.rs` includes: one exported lookup for each `--cfg probe`.
pub fn size_probes(lists: &[List]) -> String {
    join(lists, |_, List { name, lines: keys }| {
        join(&CONTESTANTS[..4], |_, (contestant, source)| {
            format!(
                "#[cfg(probe = \"{name}/{contestant}\")] #[unsafe(no_mangle)]
                pub fn probe(input: &str) -> Option<u16> {{ {} find(input).map(|key| key as u16) }}\n",
                source(keys, false)
            )
        })
    })
}

fn key_enum(attributes: &str, keys: &[String], attribute: impl Fn(&str) -> String) -> String {
    let variants = join(keys, |n, key| format!("{} K{n},\n", attribute(key)));
    format!("#[derive(Clone, Copy)] {attributes} enum Key {{ {variants} }}\n")
}

fn find(body: &str) -> String {
    format!("#[inline] fn find(input: &str) -> Option<Key> {{ {body} }}\n")
}

fn arms(keys: &[String]) -> String {
    join(keys, |n, key| format!("{key:?} => Key::K{n},\n"))
}

fn our_enum(keys: &[String], ignore_case: bool) -> String {
    let option = if ignore_case { ", ignore_case" } else { "" };
    let attributes = format!("#[derive(dispatch_core::EnumMapping)] #[mapping(text: str{option})]");
    key_enum(&attributes, keys, |key| format!("#[mapping(text = {key:?})]"))
}

fn ours(keys: &[String], ignore_case: bool) -> String {
    our_enum(keys, ignore_case) + &find("Key::try_from_text(input).ok()")
}

fn ours_with_error_kept(keys: &[String], ignore_case: bool) -> String {
    our_enum(keys, ignore_case)
        + &find("Key::try_from_text(input).map_err(|error| { std::hint::black_box(&error); }).ok()")
}

fn hashify(keys: &[String], ignore_case: bool) -> String {
    let map = if ignore_case { "map_ignore_case" } else { "map" };
    key_enum("", keys, |_| String::new())
        + &find(&format!("hashify::{map}! {{ input.as_bytes(), Key, {} }}.copied()", arms(keys)))
}

fn strum(keys: &[String], ignore_case: bool) -> String {
    let option = if ignore_case { "#[strum(ascii_case_insensitive)]" } else { "" };
    let attributes = format!("#[derive(strum::EnumString)] {option}");
    key_enum(&attributes, keys, |key| format!("#[strum(serialize = {key:?})]")) + &find("input.parse().ok()")
}

fn phf(keys: &[String], ignore_case: bool) -> String {
    exact_only(keys, ignore_case, |keys| {
        format!(
            "static MAP: phf::Map<&str, Key> = phf::phf_map! {{ {} }}; MAP.get(input).copied()",
            arms(keys)
        )
    })
}

fn hash_map(keys: &[String], ignore_case: bool) -> String {
    exact_only(keys, ignore_case, |keys| {
        let pairs = join(keys, |n, key| format!("({key:?}, Key::K{n}),\n"));
        format!(
            "static PAIRS: &[(&str, Key)] = &[{pairs}];
            static MAP: std::sync::LazyLock<std::collections::HashMap<&str, Key>> =
                std::sync::LazyLock::new(|| PAIRS.iter().copied().collect());
            MAP.get(input).copied()"
        )
    })
}

fn plain_match(keys: &[String], ignore_case: bool) -> String {
    exact_only(keys, ignore_case, |keys| format!("Some(match input {{ {} _ => return None }})", arms(keys)))
}

/// A contestant that cannot ignore case gets lower-case keys, and its input lowered in a buffer.
fn exact_only(keys: &[String], ignore_case: bool, body: impl Fn(&[String]) -> String) -> String {
    let body = if ignore_case {
        let lowered: Vec<String> = keys.iter().map(|key| key.to_ascii_lowercase()).collect();
        format!("with_lowered(input, |input| {{ {} }})", body(&lowered))
    } else {
        body(keys)
    };
    key_enum("", keys, |_| String::new()) + &find(&body)
}
