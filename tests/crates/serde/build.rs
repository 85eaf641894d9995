//! Writes an enum of seeded random names for each of serde's styles, for `src/words.rs`.

use std::path::Path;
use std::{env, fs};

const STYLES: [&str; 8] = [
    "lowercase", "UPPERCASE", "PascalCase", "camelCase", "snake_case", "SCREAMING_SNAKE_CASE", "kebab-case",
    "SCREAMING-KEBAB-CASE",
];
const STARTS: [&str; 5] = ["A", "Get", "io", "_", "XML"];
const PARTS: [&str; 16] =
    ["User", "ID", "x", "HTTP", "_", "__", "V", "a", "Ok", "É", "ß", "Über", "", "", "", ""];

/// The number keeps the names apart in every style.
fn name(random: &mut fastrand::Rng, number: usize) -> String {
    let start = STARTS[random.usize(..STARTS.len())];
    let [a, b, c, d] = [(); 4].map(|()| PARTS[random.usize(..PARTS.len())]);
    format!("{start}{a}{b}{number}{c}{d}")
}

fn main() {
    let mut random = fastrand::Rng::with_seed(11);
    let mut source = String::new();
    for (position, style) in STYLES.iter().enumerate() {
        let names: Vec<String> = (0..60).map(|number| name(&mut random, number)).collect();
        source += &format!("compare!(style_{position}, {style:?}, UserID, r#type, {});\n", names.join(", "));
    }
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("names.rs"), source).unwrap();
    println!("cargo::rerun-if-changed=build.rs");
}
