//! Draws the lookup times as an SVG dot plot on a logarithmic scale.

use std::fmt::{self, Display, Formatter};

use crate::lookups::Times;
use crate::markdown::figure;
use crate::tables::PEERS;

const WIDTH: f64 = 900.0;
const LEFT: f64 = 290.0;
const RIGHT: f64 = WIDTH - 70.0;
const TOP: f64 = 92.0;
const ROW: f64 = 22.0;

/// Times past the last tick are drawn at the edge, and the slowest is written out.
const TICKS: [f64; 8] = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0];

/// A colour and an outline around the origin, ours first and then in the order of `PEERS`.
const MARKS: [(&str, &str); 6] = [
    ("#0060a8", "M-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0"),
    ("#d55e00", "M-4-4h8v8h-8z"),
    ("#009e73", "M0-5l5 9h-10z"),
    ("#cc79a7", "M0-5l5 5-5 5-5-5z"),
    ("#777777", "M-1.5-6h3v12h-3z"),
    ("#e69f00", "M0 5l5-9h-10z"),
];

pub struct Chart<'a>(pub &'a [Times]);

impl Display for Chart<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let bottom = TOP + ROW * self.0.len() as f64;
        let height = bottom + 36.0;
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13">"#
        )?;
        writeln!(f, r#"<rect width="{WIDTH}" height="{height}" fill="white"/>"#)?;
        writeln!(
            f,
            r#"<text x="16" y="26" font-size="16" font-weight="bold">Time of one string lookup (further left is faster)</text>"#
        )?;
        label(
            f,
            16.0,
            46.0,
            "start",
            "Keys in random order, one in ten a near miss. The scale is logarithmic.",
        )?;
        legend(f)?;
        for tick in TICKS {
            let x = x_of(tick);
            writeln!(f, r##"<path d="M{x:.1} {TOP}V{bottom}" stroke="#ddd"/>"##)?;
            label(f, x, bottom + 18.0, "middle", &format!("{tick} ns"))?;
        }
        for (n, times) in self.0.iter().enumerate() {
            row(f, TOP + ROW * (n as f64 + 0.5), times)?;
        }
        writeln!(f, "</svg>")
    }
}

fn legend(f: &mut Formatter<'_>) -> fmt::Result {
    let mut x = LEFT;
    for (contestant, name) in ["EnumMapping"].iter().chain(&PEERS).enumerate() {
        let name = name.trim_matches('`');
        mark(f, x, TOP - 18.0, contestant)?;
        label(f, x + 11.0, TOP - 14.0, "start", name)?;
        x += 40.0 + 8.0 * name.len() as f64;
    }
    Ok(())
}

fn row(f: &mut Formatter<'_>, y: f64, times: &Times) -> fmt::Result {
    writeln!(f, r##"<path d="M{LEFT} {y}H{RIGHT}" stroke="#eee"/>"##)?;
    label(f, LEFT - 10.0, y + 4.0, "end", &times.table.label())?;
    mark(f, x_of(times.ours), y, 0)?;
    for (peer, &time) in times.peers.iter().enumerate() {
        mark(f, x_of(time), y, peer + 1)?;
    }
    let slowest = times.peers.iter().copied().fold(0.0, f64::max);
    if slowest > TICKS[TICKS.len() - 1] {
        label(f, RIGHT + 9.0, y + 4.0, "start", &format!("{} ns", figure(slowest)))?;
    }
    Ok(())
}

fn x_of(time: f64) -> f64 {
    let share = (time / TICKS[0]).log(TICKS[TICKS.len() - 1] / TICKS[0]);
    LEFT + (RIGHT - LEFT) * share.clamp(0.0, 1.0)
}

fn mark(f: &mut Formatter<'_>, x: f64, y: f64, contestant: usize) -> fmt::Result {
    let (colour, outline) = MARKS[contestant];
    writeln!(f, r#"<path transform="translate({x:.1} {y})" d="{outline}" fill="{colour}"/>"#)
}

fn label(f: &mut Formatter<'_>, x: f64, y: f64, anchor: &str, text: &str) -> fmt::Result {
    writeln!(f, r#"<text x="{x:.1}" y="{y}" text-anchor="{anchor}">{text}</text>"#)
}
