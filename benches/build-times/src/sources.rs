//! The programs to build, each written once for us and once for the peers.

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Ours,
    Peers,
}

pub const ASYNC_TRAIT: &str = "#[async_trait::async_trait] pub trait Store { async fn load(&self) -> u64; }";

/// How many methods and handlers each trait of a service has.
const SERVICE_METHODS: usize = 5;
const SERVICE_HANDLERS: usize = 6;

fn joined(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

/// The attributes that make an enum parse from a string, display, and give a `&'static str`.
fn mapping_attributes(side: Side) -> &'static str {
    match side {
        Side::Ours => {
            r#"#[derive(dispatch_core::EnumMapping)] #[mapping(wire: str, rename_all = "snake_case", derive(FromStr, Display))]"#
        }
        Side::Peers => {
            r#"#[derive(strum::EnumString, strum::Display, strum::IntoStaticStr)] #[strum(serialize_all = "snake_case")]"#
        }
    }
}

/// Enums of ten variants, each under the `attributes`.
fn status_enums(attributes: &str, count: usize) -> String {
    let states = [
        "Created", "InReview", "Approved", "Rejected", "OnHold", "Expired", "Closed", "Refunded", "Disputed",
        "Archived",
    ];
    joined(count, |n| {
        let variants = joined(states.len(), |state| format!("{}{n},", states[state]));
        format!("#[derive(Debug, Clone, Copy, PartialEq)] {attributes} pub enum Status{n} {{ {variants} }}\n")
    })
}

/// The signature of a trait's method number `m`.
fn signature(m: usize) -> String {
    format!("fn step{m}(&self, input: u64) -> u64")
}

/// The trait `Job{n}` under the `attribute`, and the handlers that implement it.
fn job_trait(attribute: &str, n: usize, methods: usize, handlers: usize) -> String {
    let signatures = joined(methods, |m| signature(m) + ";");
    let impls = joined(handlers, |h| {
        let bodies = joined(methods, |m| format!("{} {{ (input ^ self.0) * {h} + {m} }}", signature(m)));
        format!("pub struct Worker{n}x{h}(pub u64); impl Job{n} for Worker{n}x{h} {{ {bodies} }}\n")
    });
    format!("{attribute} pub trait Job{n} {{ {signatures} }}\n{impls}")
}

/// The enum `AnyJob{n}` under the `attribute`, with a variant for each handler of `Job{n}`.
fn job_enum(attribute: &str, n: usize, handlers: usize) -> String {
    let variants = joined(handlers, |h| format!("V{h}(Worker{n}x{h}),"));
    format!("{attribute} pub enum AnyJob{n} {{ {variants} }}\n")
}

/// Traits, each with its handlers and an enum for which a macro implements it.
fn dispatched_traits(side: Side, count: usize, methods: usize, handlers: usize) -> String {
    let path =
        if side == Side::Ours { "dispatch_core::dispatch_enum" } else { "enum_dispatch::enum_dispatch" };
    joined(count, |n| {
        let job_trait = job_trait(&format!("#[{path}]"), n, methods, handlers);
        let job_enum = job_enum(&format!("#[{path}(Job{n})]"), n, handlers);
        job_trait + &job_enum
    })
}

/// The same items as [`dispatched_traits`] gives, with each `match` written out instead.
fn traits_without_a_macro(count: usize, methods: usize, handlers: usize) -> String {
    joined(count, |n| {
        let job_trait = job_trait("", n, methods, handlers);
        let job_enum = job_enum("", n, handlers);
        let bodies = joined(methods, |m| {
            let arms = joined(handlers, |h| format!("Self::V{h}(worker) => worker.step{m}(input),"));
            format!("{} {{ match self {{ {arms} }} }}", signature(m))
        });
        format!("{job_trait}{job_enum}impl Job{n} for AnyJob{n} {{ {bodies} }}\n")
    })
}

/// A crate of enums that map to strings, and of traits that an enum dispatches.
pub fn service(side: Side, enums: usize, traits: usize) -> String {
    status_enums(mapping_attributes(side), enums)
        + &dispatched_traits(side, traits, SERVICE_METHODS, SERVICE_HANDLERS)
}

/// The same crate as [`service`], where serde reads and writes the enums. It has no macro for the traits.
pub fn serde_service(enums: usize, traits: usize) -> String {
    let attributes = r#"#[derive(serde::Serialize, serde::Deserialize)] #[serde(rename_all = "snake_case")]"#;
    status_enums(attributes, enums) + &traits_without_a_macro(traits, SERVICE_METHODS, SERVICE_HANDLERS)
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
