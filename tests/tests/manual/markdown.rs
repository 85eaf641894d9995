//! The links and headings of a page.

use std::collections::BTreeSet;

/// Each line, and whether it is prose and not part of a code block.
fn lines(page: &str) -> impl Iterator<Item = (&str, bool)> {
    let mut is_code = false;
    page.lines().map(move |line| {
        let is_fence = line.starts_with("```");
        is_code ^= is_fence;
        (line, !is_code && !is_fence)
    })
}

/// The targets that stand between `open` and `close` on a line, outside code spans. Those on the web are left out.
fn between<'a>(line: &'a str, open: &str, close: char) -> Vec<&'a str> {
    let starts = line.match_indices(open).filter(|(at, _)| line[..*at].split('`').count() % 2 == 1);
    let found = starts.filter_map(|(at, _)| Some(line[at + open.len()..].split_once(close)?.0));
    found.filter(|target| !target.starts_with("https://")).collect()
}

/// What the page links to, by `[text](target)` or `[text][target]`.
pub fn targets(page: &str) -> BTreeSet<String> {
    let prose = lines(page).filter(|(_, is_prose)| *is_prose);
    prose
        .flat_map(|(line, _)| [between(line, "](", ')'), between(line, "][", ']')].concat())
        .map(String::from)
        .collect()
}

/// The anchors of its headings.
pub fn anchors(page: &str) -> BTreeSet<String> {
    let mut anchors = BTreeSet::new();
    for (line, _) in lines(page).filter(|(line, is_prose)| *is_prose && line.starts_with('#')) {
        let mut slug = line.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        slug.retain(|letter| letter.is_alphanumeric() || letter == '-' || letter == '_');
        let repeats = (1..).map(|count| format!("{slug}-{count}"));
        let free = [slug.clone()].into_iter().chain(repeats).find(|anchor| !anchors.contains(anchor));
        anchors.extend(free);
    }
    anchors
}

/// The page with each link to another file as a label, and the labels defined at its end.
pub fn with_labels(page: &str) -> String {
    let is_definition = |line: &str| line.starts_with('[') && line.contains("]: ");
    let mut text = String::new();
    for (line, is_prose) in lines(page).filter(|(line, is_prose)| !(*is_prose && is_definition(line))) {
        let mut changed = line.to_owned();
        for target in
            between(line, "](", ')').into_iter().filter(|target| is_prose && !target.starts_with('#'))
        {
            changed = changed.replace(&format!("]({target})"), &format!("][{target}]"));
        }
        text += &(changed + "\n");
    }
    let labels = targets(&text).into_iter().filter(|target| !target.starts_with('#'));
    let definitions: String = labels.map(|label| format!("[{label}]: {label}\n")).collect();
    format!("{}\n\n{definitions}", text.trim_end()).trim_end().to_owned() + "\n"
}
