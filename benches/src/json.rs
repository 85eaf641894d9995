//! Races serde_json over an array of keys, through our `Deserialize` and through serde's own.

use std::fmt::{self, Formatter};
use std::hint::black_box;

use serde::de::{Deserialize, Deserializer, Visitor};

use crate::inputs::{self, Workload};
use crate::markdown::{self, figure};
use crate::timing::{geometric_mean, race};

/// Reads a JSON array. If given somewhere to put them, it also tells each key's position.
type Read = fn(&str, Option<&mut Vec<usize>>);

struct Readers {
    list: &'static str,
    keys: &'static [&'static str],
    ours: Read,
    serde: Read,
}

macro_rules! read_as {
    ($key:ty) => {
        |json, positions| {
            let keys: Vec<$key> = black_box(serde_json::from_str(json).expect("every key is known"));
            if let Some(positions) = positions {
                positions.extend(keys.iter().map(|&key| key as usize));
            }
        }
    };
}

static READERS: &[Readers] = include!(concat!(env!("OUT_DIR"), "/json.rs"));

/// Reads a string and looks nothing up. Serde's time over this is the ceiling for any lookup's ratio.
struct Length(#[expect(dead_code, reason = "it only has to be written")] u8);

impl<'de> Deserialize<'de> for Length {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Self(0))
    }
}

impl Visitor<'_> for Length {
    type Value = Self;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E>(self, text: &str) -> Result<Self, E> {
        Ok(Self(text.len() as u8))
    }
}

pub fn report() {
    let columns = ["Zipf, ns", "serde's derive", "ceiling", "random, ns", "serde's derive", "ceiling"];
    markdown::table("Reading a JSON array", "list (keys)", &columns);
    let mut ratios = [Vec::new(), Vec::new()];
    for readers in READERS {
        let mut cells = Vec::new();
        for (workload, ratios) in [Workload::Zipf, Workload::Hits].into_iter().zip(&mut ratios) {
            let times = time(readers, workload);
            ratios.push(times[1] / times[0]);
            cells.extend([figure(times[0]), figure(times[1] / times[0]), figure(times[1] / times[2])]);
        }
        markdown::row(&format!("{} ({})", readers.list, readers.keys.len()), cells);
    }
    let means = ratios.map(|ratios| [String::new(), figure(geometric_mean(&ratios)), String::new()]);
    markdown::row("**geometric mean**", means.concat());
}

fn time(readers: &Readers, workload: Workload) -> Vec<f64> {
    let picks = inputs::picks(readers.keys.len(), workload);
    let keys: Vec<&str> = picks.iter().map(|&pick| readers.keys[pick]).collect();
    let json = serde_json::to_string(&keys).expect("strings can be written");
    let contestants = [readers.ours, readers.serde];
    for read in contestants {
        let mut positions = Vec::new();
        read(&json, Some(&mut positions));
        assert!(positions == picks, "a contestant is wrong on {}", readers.list);
    }
    race(contestants.len() + 1, picks.len(), |n| match contestants.get(n) {
        Some(read) => read(&json, None),
        None => drop(black_box(serde_json::from_str::<Vec<Length>>(&json).expect("the keys are strings"))),
    })
}
