//! `#[dispatch_enum]`, by topic.
#![deny(warnings)]

mod associated;
mod asynchronous;
mod conversions;
mod cross_crate;
mod fragments;
mod generics;
mod mocks;
mod names;
mod pointers;
mod receivers;
mod returns;
mod standard;
mod syntax;
