//! The docs of a table's functions.

use support::names::plain;

use crate::plan::description::{DescribedOutput, Description, Value};
use crate::plan::signatures::{Direction, Signatures};

pub(crate) fn way_in(table: &Signatures, description: &Description<'_>) -> String {
    let mut doc = format!("Finds the variant that a value of table `{}` means.", table.word);
    if description.ignore_case {
        doc += " ASCII case does not matter.";
    }
    if description.trim {
        doc += " ASCII white space around it does not matter.";
    }
    doc += &errors(&table.from, "It fails if the value means no variant.");
    format!("{doc}\n\n{}", markdown(table, description))
}

/// For a table that has a way in too, whose doc shows the rows.
pub(crate) fn way_back_out(table: &Signatures) -> String {
    let way_in: String = plain(&table.from.public.name);
    let doc = format!("The value of this variant in table `{}`, which [`Self::{way_in}`] lists.", table.word);
    doc + &errors(&table.to, NO_VALUE)
}

pub(crate) fn only_way_out(table: &Signatures, description: &Description<'_>) -> String {
    let doc = format!("The value of this variant in table `{}`.{}", table.word, errors(&table.to, NO_VALUE));
    format!("{doc}\n\n{}", markdown(table, description))
}

const NO_VALUE: &str = "It fails if the variant has none.";

fn errors(direction: &Direction, sentence: &str) -> String {
    if direction.public.error.is_some() { format!(" {sentence}") } else { String::new() }
}

/// The table as `Table` displays it, except that constants appear by name.
///
/// ```text
/// | `Clearance` | `wire` in | `wire` out |
/// |---|---|---|
/// | `Rejected` | `"rejected"`, `"denied"` | `"rejected"` |
/// ```
fn markdown(table: &Signatures, description: &Description<'_>) -> String {
    let mut out = format!("| `{}` | `{1}` in | `{1}` out |\n|---|---|---|", description.owner, table.word);
    for row in &description.rows {
        if row.is_empty() {
            continue;
        }
        let output: String = match &row.output {
            DescribedOutput::Missing => String::new(),
            DescribedOutput::FirstAccepted => cell(&row.accepts.listed[..1]),
            DescribedOutput::Other(value) => code_span(&value.source),
            DescribedOutput::Captured => code_span("_"),
        };
        out += &format!("\n| `{}` | {} | {output} |", row.variant.name, cell(&row.accepts.listed));
    }
    if !description.rejects.listed.is_empty() {
        out += &format!("\n| rejected | {} |  |", cell(&description.rejects.listed));
    }
    out
}

fn cell(values: &[Value]) -> String {
    let spans: Vec<String> = values.iter().map(|value| code_span(&value.source)).collect();
    spans.join(", ")
}

/// One line of source as a Markdown code span, in which nothing can become markup.
fn code_span(source: &str) -> String {
    let fence: String = "`".repeat(source.matches('`').count() + 1);
    format!("{fence}{}{fence}", source.replace('|', "\\|"))
}
