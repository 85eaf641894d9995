//! Each library against the real thing.

mod command_line;
mod neighbours;
mod newtypes;
mod protobuf;
mod schemas;
mod server;
mod stored;
mod through_diesel;
mod through_rusqlite;
mod through_sqlx;
