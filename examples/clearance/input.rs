//! Reads `service,status` lines as editors, shells and spreadsheets save them.

use std::fs;
use std::io::{self, Read};
use std::path::Path;

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// The text of a file, or of standard input for `-`.
pub fn read(path: &Path) -> Result<String, String> {
    let bytes = if path == Path::new("-") {
        let mut bytes: Vec<u8> = Vec::new();
        io::stdin().read_to_end(&mut bytes).map(|_| bytes)
    } else {
        fs::read(path)
    };
    let bytes = bytes.map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(decode(&bytes).replace("\r\n", "\n").replace('\r', "\n"))
}

/// What cannot be decoded becomes U+FFFD, so that it spoils only its own line.
fn decode(bytes: &[u8]) -> String {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    let units: Vec<u16> = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit)).collect();
    String::from_utf16_lossy(&units)
}

/// A service and its status. One that is missing is empty, which its table refuses with the accepted values.
pub type Record<'a> = Result<[&'a str; 2], String>;

/// Which cells of a line to take.
#[derive(Clone, Copy)]
struct Layout {
    columns: [usize; 2],
    width: usize,
}

impl Layout {
    const WITHOUT_HEADER: Self = Self { columns: [0, 1], width: 2 };

    fn of_header(cells: &[&str]) -> Option<Self> {
        let column = |name: &str| cells.iter().position(|cell| cell.eq_ignore_ascii_case(name));
        Some(Self { columns: [column("service")?, column("status")?], width: cells.len() })
    }

    fn record<'a>(self, cells: &[&'a str]) -> Record<'a> {
        let fields = self.columns.map(|column| cells.get(column).copied().unwrap_or_default());
        if fields.iter().any(|field| field.contains([char::REPLACEMENT_CHARACTER, '\0'])) {
            Err("not text in UTF-8, or in UTF-16 with a byte-order mark; save the file as UTF-8".to_owned())
        } else if cells.len() > self.width {
            Err(format!("expected {} fields, found {}", self.width, cells.len()))
        } else {
            Ok(fields)
        }
    }
}

/// The records with their line numbers. A header, if there is one, says which columns to take.
///
/// What stands above the header is a title, unless a line of it `is_valid`: then two files were joined.
pub fn records(text: &str, is_valid: fn(Record<'_>) -> bool) -> impl Iterator<Item = (usize, Record<'_>)> {
    // Excel reads `sep=;` as the file's separator.
    let has_content =
        |cells: &[&str]| cells.first().is_some_and(|first| !first.starts_with('#') && *first != "sep=");
    let lines = (1..).zip(text.lines().map(cells)).filter(move |(_, cells)| has_content(cells));
    let mut layout = Layout::WITHOUT_HEADER;
    let title: usize = lines
        .clone()
        .take_while(|(_, cells)| !is_valid(layout.record(cells)))
        .position(|(_, cells)| Layout::of_header(&cells).is_some())
        .unwrap_or(0);
    lines.skip(title).filter_map(move |(number, cells)| match Layout::of_header(&cells) {
        Some(header) => {
            layout = header;
            None
        }
        None => Some((number, layout.record(&cells))),
    })
}

fn cells(line: &str) -> Vec<&str> {
    let is_padding = |letter: char| letter.is_whitespace() || matches!(letter, '"' | '\u{feff}');
    // Only one separator counts, so that a tab beside a comma is padding.
    let separator = SEPARATORS.into_iter().find(|&separator| line.contains(separator)).unwrap_or(',');
    let mut quoted = false;
    let ends_cell = |letter: char| {
        quoted ^= letter == '"';
        letter == separator && !quoted
    };
    let mut cells: Vec<&str> = line.split(ends_cell).map(|cell| cell.trim_matches(is_padding)).collect();
    while cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}
