#[cfg(doctest)]
#[doc = include_str!("../../docs/keys.md")]
struct Keys;
