//! Prints results as Markdown.

/// Prints a heading and a table's header. All columns but the first hold figures.
pub fn table(title: &str, first: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {first} | {} |", columns.join(" | "));
    println!("|---|{}", "--:|".repeat(columns.len()));
}

pub fn row(label: &str, cells: impl IntoIterator<Item = String>) {
    println!("| {label} | {} |", Vec::from_iter(cells).join(" | "));
}

/// A time or a ratio, with fewer decimals as it grows.
pub fn figure(value: f64) -> String {
    match value {
        ..10.0 => format!("{value:.2}"),
        ..100.0 => format!("{value:.1}"),
        _ => format!("{value:.0}"),
    }
}
