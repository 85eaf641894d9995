//! The procedural macros behind `dispatch-core`.
