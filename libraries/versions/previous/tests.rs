//! Those tests of `libraries` whose library has an older release here.

#[path = "../../tests/libraries/command_line.rs"]
mod command_line;
#[path = "../../tests/libraries/diesel_types.rs"]
mod diesel_types;
#[path = "../../tests/libraries/open_api.rs"]
mod open_api;
#[path = "../../tests/libraries/server.rs"]
mod server;
#[path = "../../tests/libraries/stored.rs"]
mod stored;
#[path = "../../tests/libraries/through_diesel.rs"]
mod through_diesel;
#[path = "../../tests/libraries/through_sqlx.rs"]
mod through_sqlx;
