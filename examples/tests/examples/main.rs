//! Runs each example as a user would. The gateway has its test in its own package.

mod clearance;
mod command_line;
mod notifications;
mod partners;
mod payments;
mod plugins;
mod settings;
mod support;
