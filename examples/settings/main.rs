//! Configuration keys with typed properties and defaults, overridden by the environment.

mod formats;
mod value;

use std::env;
use std::io::Write;
use std::process::ExitCode;
use std::time::Duration;

use dispatch_core::EnumMapping;
use dispatch_examples::{Fallible, run_with_arguments};

use crate::formats::{Format, Render};
use crate::value::Value;

const USAGE: &str = "usage: settings [KEY]...
Prints settings. A variable such as APP_MAX_WORKERS=8 or APP_FORMAT=json overrides a default.";

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(all)]
#[mapping(key: str, rename_all = "kebab-case", ignore_case, trim, derive(FromStr, Display))]
#[mapping(variable: str, to_only, rename_all = "SCREAMING_SNAKE_CASE", prefix = "APP_")]
#[mapping(default: Value, to_only)]
#[mapping(needs_restart: bool, to_only)]
enum Setting {
    #[mapping(default = Value::Count(4), needs_restart = true)]
    MaxWorkers,
    #[mapping(default = Value::Seconds(Duration::from_secs(30)), needs_restart = false)]
    Timeout,
    #[mapping(default = Value::Flag(false), needs_restart = false)]
    Verbose,
    #[mapping(default = Value::Format(Format::Text), needs_restart = false)]
    Format,
}

impl Setting {
    fn load(self) -> Result<Value, String> {
        let (variable, default) = (self.to_variable(), self.to_default());
        let Some(raw) = env::var_os(variable) else { return Ok(default) };
        let text = raw.to_str().ok_or_else(|| format!("{variable} is not UTF-8"))?;
        default.parse_same_type(text.trim()).map_err(|error| format!("{variable}={text:?}: {error}"))
    }
}

fn show(keys: &[&str], out: &mut dyn Write) -> Fallible {
    let settings: Vec<Setting> = match keys {
        [] => Setting::ALL.to_vec(),
        _ => keys.iter().map(|key| key.parse()).collect::<Result<_, _>>()?,
    };
    let Value::Format(format) = Setting::Format.load()? else {
        return Err("the default of `format` is not a format".into());
    };
    let renderer = format.create();
    for setting in settings {
        writeln!(out, "{}", renderer.render(setting, setting.load()?))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    run_with_arguments(USAGE, show)
}
