//! Each library against the real thing.

mod command_line;
mod diesel_types;
mod neighbours;
mod newtypes;
mod open_api;
mod protobuf;
mod schemas;
mod server;
mod stored;
mod table_options;
mod through_diesel;
mod through_postgres;
mod through_rusqlite;
mod through_sqlx;
