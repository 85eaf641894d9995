//! Tests that need the `stream` feature, which no default member of the workspace may enable.
#![cfg(test)]

mod boxed;
mod forwarded;
mod joins;
