//! The programs to build, each written once for us and once for the peers.

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Ours,
    Peers,
}

pub const ASYNC_TRAIT: &str = "#[async_trait::async_trait] pub trait Store { async fn load(&self) -> u64; }";

fn joined(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

/// Enums of ten variants that parse from a string, display, and give a `&'static str`.
fn mapped_enums(side: Side, count: usize) -> String {
    let attributes = match side {
        Side::Ours => {
            r#"#[derive(dispatch_core::EnumMapping)] #[mapping(wire: str, rename_all = "snake_case", derive(FromStr, Display))]"#
        }
        Side::Peers => {
            r#"#[derive(strum::EnumString, strum::Display, strum::IntoStaticStr)] #[strum(serialize_all = "snake_case")]"#
        }
    };
    let states = [
        "Created", "InReview", "Approved", "Rejected", "OnHold", "Expired", "Closed", "Refunded", "Disputed",
        "Archived",
    ];
    joined(count, |n| {
        let variants = joined(states.len(), |state| format!("{}{n},", states[state]));
        format!("#[derive(Debug, Clone, Copy, PartialEq)] {attributes} pub enum Status{n} {{ {variants} }}\n")
    })
}

/// Traits, each with its handlers and its enum.
fn dispatched_traits(side: Side, count: usize, methods: usize, handlers: usize) -> String {
    let attribute =
        if side == Side::Ours { "dispatch_core::dispatch_enum" } else { "enum_dispatch::enum_dispatch" };
    joined(count, |n| {
        let signatures = joined(methods, |m| format!("fn step{m}(&self, input: u64) -> u64;"));
        let impls = joined(handlers, |h| {
            let bodies = joined(methods, |m| {
                format!("fn step{m}(&self, input: u64) -> u64 {{ (input ^ self.0) * {h} + {m} }}")
            });
            format!("pub struct Worker{n}x{h}(pub u64); impl Job{n} for Worker{n}x{h} {{ {bodies} }}\n")
        });
        let variants = joined(handlers, |h| format!("V{h}(Worker{n}x{h}),"));
        format!(
            "#[{attribute}] pub trait Job{n} {{ {signatures} }}\n{impls}#[{attribute}(Job{n})] pub enum AnyJob{n} {{ {variants} }}\n"
        )
    })
}

pub fn service(side: Side, enums: usize, traits: usize) -> String {
    mapped_enums(side, enums) + &dispatched_traits(side, traits, 5, 6)
}

/// One large enum, with a caller for each method so that all of them are compiled.
pub fn handlers(side: Side, count: usize) -> String {
    let callers = joined(20, |m| {
        format!(
            "#[inline(never)] pub fn call{m}(job: &AnyJob0, input: u64) -> u64 {{ job.step{m}(input) }}\n"
        )
    });
    dispatched_traits(side, 1, 20, count) + &callers
}

/// One enum with a variant for each key, a function that reads one, and if asked one that writes.
/// The peer is hashify, which only reads: its users write a `match` for the way out.
pub fn keys(side: Side, keys: &[&str], writes: bool) -> String {
    let each = |line: &dyn Fn(usize, &str) -> String| joined(keys.len(), |n| line(n, keys[n]));
    let (declaration, read, write) = match side {
        Side::Ours => {
            let variants = each(&|n, key| format!("#[mapping(wire = {key:?})] K{n},\n"));
            let declaration = format!(
                "#[derive(dispatch_core::EnumMapping)] #[mapping(wire: str)] pub enum Key {{ {variants} }}"
            );
            (declaration, "Key::try_from_wire(text).ok()".to_owned(), "key.to_wire()".to_owned())
        }
        Side::Peers => (
            format!("pub enum Key {{ {} }}", each(&|n, _| format!("K{n},\n"))),
            format!(
                "hashify::map!(text.as_bytes(), Key, {}).copied()",
                each(&|n, key| format!("{key:?} => Key::K{n},\n"))
            ),
            format!("match key {{ {} }}", each(&|n, key| format!("Key::K{n} => {key:?},\n"))),
        ),
    };
    let read = format!("#[inline(never)] pub fn read(text: &str) -> Option<Key> {{ {read} }}");
    let write = format!("#[inline(never)] pub fn write(key: Key) -> &'static str {{ {write} }}");
    format!("#[derive(Clone, Copy)] {declaration} {read} {}", if writes { &write } else { "" })
}
