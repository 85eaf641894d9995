//! Makes every decision about the generated code, and records it as plain data for `emit`.

pub(crate) mod code;
pub(crate) mod declarations;
pub(crate) mod each;
mod each_path;
pub(crate) mod forwarding;
mod route;

pub(crate) use self::declarations::{declarations, kind};
pub(crate) use self::forwarding::forwarding;
pub(crate) use self::route::route;
