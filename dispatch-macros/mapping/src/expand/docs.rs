//! The rustdoc of a table's functions.

use super::writer::Writer;
use crate::model::Output;
use crate::parse::pattern::{Form, Pattern};
use support::names::plain;
use support::text::text;

impl Writer<'_> {
    pub(super) fn inward_doc(&self) -> String {
        let mut doc = format!("Finds the variant that a value of table `{}` means.", self.declared.word);
        if self.options.ignore_case.is_some() {
            doc += " ASCII case does not matter.";
        }
        if self.options.trim.is_some() {
            doc += " ASCII white space around it does not matter.";
        }
        let errors =
            if self.table.can_fail_in() { "\n\n# Errors\nIf the value means no variant." } else { "" };
        format!("{doc}\n\n{}{errors}", self.markdown())
    }

    pub(super) fn outward_doc(&self) -> String {
        let errors =
            if self.table.can_fail_out() { "\n\n# Errors\nIf this variant has no such value." } else { "" };
        let word = &self.declared.word;
        if self.declared.has_way_in() {
            let inward = self.inward_name();
            format!("The value of this variant in table `{word}`, which [`Self::{inward}`] lists.{errors}")
        } else {
            format!("The value of this variant in table `{word}`.\n\n{}{errors}", self.markdown())
        }
    }

    /// The table as `Table` displays it, except that constants appear by name.
    fn markdown(&self) -> String {
        let mut out = format!(
            "| `{}` | `{1}` in | `{1}` out |\n|---|---|---|",
            plain(&self.mapping.input.ident),
            self.declared.word
        );
        for (row, variant) in
            self.table.rows.iter().zip(&self.mapping.variants).filter(|(row, _)| !row.is_empty())
        {
            let accepts: Vec<String> = row.arms.iter().map(|arm| pattern_cell(&arm.pattern)).collect();
            let output = match &row.output {
                Some(Output::Arm(position) | Output::Rebuilt(position)) => accepts[*position].clone(),
                Some(Output::Automatic(pattern)) => pattern_cell(pattern),
                Some(Output::Captured(_)) => code_span("_"),
                Some(Output::Written(written)) => code_span(&text(&written.expr)),
                None => String::new(),
            };
            out += &format!("\n| `{}` | {} | {output} |", variant.name, accepts.join(", "));
        }
        if !self.table.rejects.is_empty() {
            let rejects: Vec<String> = self.table.rejects.iter().map(pattern_cell).collect();
            out += &format!("\n| rejected | {} |  |", rejects.join(", "));
        }
        out
    }
}

fn pattern_cell(pattern: &Pattern) -> String {
    match &pattern.form {
        Form::Key(key) => code_span(&format!("{key:?}")),
        _ => code_span(&text(&pattern.tokens)),
    }
}

/// One line of source as a Markdown code span, in which nothing can become markup.
fn code_span(source: &str) -> String {
    let fence = "`".repeat(source.matches('`').count() + 1);
    format!("{fence}{}{fence}", source.replace('|', "\\|"))
}
