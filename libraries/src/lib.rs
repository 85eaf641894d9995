//! Compiles the examples of `docs/libraries.md`. The tests are in `tests/libraries`.

#[cfg(doctest)]
#[doc = include_str!("../../docs/libraries.md")]
struct Libraries;
