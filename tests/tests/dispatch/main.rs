//! `#[dispatch_enum]`, by topic.
#![deny(warnings)]

mod associated;
mod asynchronous;
mod bounds;
mod constants;
mod conversions;
mod converted;
mod cross_crate;
mod each;
mod fragments;
mod generics;
mod given_types;
mod joins;
mod mocks;
mod names;
mod plain;
mod pointers;
mod receivers;
mod returns;
mod standard;
mod syntax;
