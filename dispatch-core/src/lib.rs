//! Enum mapping and dispatch, checked at compile time.
#![no_std]
#![forbid(unsafe_code)]

#[doc(hidden)]
pub mod index;
