//! Sparse codes. Each list is a block with an enum `Code`, whose discriminants are the codes,
//! and an enum `Plain`, whose discriminants count from zero.

use crate::{List, join};

/// The expression that `src/codes.rs` includes: a `CodeList` for each list.
pub fn lists(lists: &[List]) -> String {
    let lists = join(lists, |_, list| {
        let (name, source) = (&list.name, source(list, PEERS));
        let name_bytes: usize = codes(list).iter().map(|(_, name)| name.len()).sum();
        format!("{{ {source} code_list!({name:?}, {name_bytes}) }},\n")
    });
    format!("&[{lists}]")
}

/// Items for `examples/size_probe.rs`: our way in or our way out, for each `--cfg probe`.
pub fn size_probes(lists: &[List]) -> String {
    let probes = [
        (
            "in",
            "(code: u32) -> Option<u32> { Code::try_from_code(code as Number).ok().map(|code| code as u32) }",
        ),
        ("out", "(code: &Code) -> &'static str { code.to_name() }"),
    ];
    join(lists, |_, list| {
        join(probes, |_, (way, function)| {
            format!(
                "#[cfg(probe = \"{}/{way}\")] #[allow(dead_code)]
                const _: () = {{ {} #[unsafe(no_mangle)] fn probe{function} }};\n",
                list.name,
                source(list, "")
            )
        })
    })
}

const PEERS: &str = "num_enum::TryFromPrimitive, strum::FromRepr, strum::IntoStaticStr";

fn codes(list: &List) -> Vec<(u32, &str)> {
    let codes = list.lines.iter().map(|line| {
        let (code, name) = line.split_once(' ')?;
        Some((code.parse().ok()?, name))
    });
    codes
        .collect::<Option<_>>()
        .unwrap_or_else(|| panic!("{}: a line is a `u32`, a space and a name", list.name))
}

fn source(list: &List, peers: &str) -> String {
    let codes = codes(list);
    let ty = if codes.iter().all(|&(code, _)| code <= u16::MAX.into()) { "u16" } else { "u32" };
    let variants = join(&codes, |n, (code, name)| {
        let peer = if peers.is_empty() { String::new() } else { format!("#[strum(serialize = {name:?})]") };
        format!("#[mapping(name = {name:?})] {peer} K{n} = {code},\n")
    });
    let inward = join(&codes, |n, (code, _)| format!("{code} => Some(Code::K{n}),\n"));
    let plain = join(&codes, |n, (code, _)| format!("#[mapping(code = {code})] K{n},\n"));
    let plain_inward = inward.replace("Code::", "Plain::");
    let outward = join(&codes, |n, (_, name)| format!("Code::K{n} => {name:?},\n"));
    format!(
        "type Number = {ty};
        #[derive(Clone, Copy, dispatch_core::EnumMapping, {peers})]
        #[mapping(all)]
        #[mapping(code: {ty}, by_discriminant, no_from)]
        #[mapping(name: str, to_only)]
        #[repr({ty})]
        enum Code {{ {variants} }}
        #[inline] fn code_by_hand(code: {ty}) -> Option<Code> {{ match code {{ {inward} _ => None }} }}
        #[derive(Clone, Copy, dispatch_core::EnumMapping)]
        #[mapping(code: {ty})]
        enum Plain {{ {plain} }}
        #[inline] fn plain_by_hand(code: {ty}) -> Option<Plain> {{ match code {{ {plain_inward} _ => None }} }}
        #[inline] fn name_by_hand(code: Code) -> &'static str {{ match code {{ {outward} }} }}"
    )
}
