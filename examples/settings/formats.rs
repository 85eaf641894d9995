//! The implementations that the setting `format` picks from.

use dispatch_core::dispatch_enum;

use crate::Setting;
use crate::value::Value;

#[dispatch_enum]
pub trait Render {
    fn render(&self, setting: Setting, value: Value) -> String;
}

#[dispatch_enum]
pub trait Create {
    fn create() -> Self;
}

#[dispatch_enum(Render, Create, kind(Format))]
#[mapping(name: str, rename_all = "lowercase", ignore_case, derive(FromStr, Display))]
pub enum AnyRenderer {
    Text,
    Json,
}

pub struct Text;

impl Create for Text {
    fn create() -> Self {
        Self
    }
}

impl Render for Text {
    fn render(&self, setting: Setting, value: Value) -> String {
        let restart = if setting.to_needs_restart() { ", needs a restart" } else { "" };
        format!("{setting:<11} = {value:<5} ({}{restart})", setting.to_variable())
    }
}

pub struct Json;

impl Create for Json {
    fn create() -> Self {
        Self
    }
}

impl Render for Json {
    fn render(&self, setting: Setting, value: Value) -> String {
        let quote = if matches!(value, Value::Format(_)) { "\"" } else { "" };
        format!(r#"{{"{setting}":{quote}{value}{quote}}}"#)
    }
}
