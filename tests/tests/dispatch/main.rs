//! `#[dispatch_enum]`, by topic.
#![deny(warnings)]

mod associated;
mod asynchronous;
mod bounds;
mod constants;
mod conversions;
mod converted;
mod cross_crate;
mod fragments;
mod generics;
mod given_types;
mod joins;
mod mocks;
mod names;
mod pointers;
mod receivers;
mod returns;
mod standard;
mod syntax;
