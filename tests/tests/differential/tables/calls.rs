//! How a program calls a table, whose options decide the names and forms of its functions.

use super::model::Table;

impl Table {
    /// The name that `names(..)` gives the function `from` or `to`.
    fn chosen_name(&self, key: &str) -> Option<String> {
        let names = self.options.iter().find_map(|option| option.strip_prefix("names("))?;
        let (_, rest) = names.split_once(&format!("{key} = "))?;
        rest.split([',', ')']).next().map(Into::into)
    }

    pub fn way_in(&self, input: &str) -> String {
        let prefix = if self.can_fail_in() { "try_" } else { "" };
        let name = self.chosen_name("from").unwrap_or(format!("{prefix}from_{}", self.name));
        format!("Ours::{name}({input})")
    }

    pub fn way_out(&self, ours: &str) -> String {
        let prefix = if self.can_fail_out() { "try_" } else { "" };
        let verb = if self.moves_out() { "into" } else { "to" };
        let name = self.chosen_name("to").unwrap_or(format!("{prefix}{verb}_{}", self.name));
        format!("{ours}.{name}()")
    }

    /// What `input` comes in as, in an `Option`.
    pub fn came(&self) -> String {
        optional(self.way_in("input"), self.can_fail_in())
    }

    /// The string or the digits that `ours()` sends, in an `Option`.
    pub fn sent(&self) -> String {
        optional(self.way_out("ours()"), self.can_fail_out()) + ".map(|value| value.to_string())"
    }

    /// The type that has the table's derives.
    pub fn deriving(&self) -> String {
        if self.has("newtype") { self.newtype() } else { "Ours".to_owned() }
    }
}

fn optional(call: String, can_fail: bool) -> String {
    if can_fail { format!("{call}.ok()") } else { format!("Some({call})") }
}
