// The pages here are links to those in `docs`. `links.md` comes before each, and the first definition of a
// label wins, so that the links between pages lead to these modules. `tests/tests/manual` keeps it up to date.
#![doc = concat!(include_str!("links.md"), include_str!("index.md"))]
//!
//! ## In the repository
//!
//! The example programs, the measurements and the map of the source are not part of this copy of the manual.
//! The repository has them in `examples`, `docs` and `ARCHITECTURE.md`.

macro_rules! pages {
    ($($page:ident)*) => {$(
        #[doc = concat!(include_str!("links.md"), include_str!(concat!(stringify!($page), ".md")))]
        pub mod $page {}
    )*};
}

pages!(guide mapping dispatch keys each payloads libraries recipes details migrating);
