//! Names of variants, and what the naming options make of them. A name is built from its words, so the
//! reference never has to split one.

use crate::fragments::mark;
use crate::random::Random;

const WORDS: &[&str] = &[
    "Error", "User", "Not", "Found", "Utf8", "In", "Review", "Sha256", "Pay", "Pal", "Größe", "Über", "Max",
];
const ACRONYMS: &[&str] = &["HTTP", "ID", "IO", "V2", "X", "TLS13"];
const STYLES: &[&str] = &[
    "lowercase", "UPPERCASE", "camelCase", "PascalCase", "snake_case", "SCREAMING_SNAKE_CASE", "kebab-case",
    "SCREAMING-KEBAB-CASE", "Train-Case", "Title Case",
];
/// How many of the styles serde has too, and how many give identifiers.
const SERDE_STYLES: usize = 8;
const IDENTIFIER_STYLES: usize = 6;

#[derive(Default)]
pub struct Naming {
    style: Option<&'static str>,
    is_serde: bool,
    prefix: &'static str,
    suffix: &'static str,
    strip_prefix: &'static str,
    strip_suffix: &'static str,
}

impl Naming {
    pub fn for_strings(random: &mut Random) -> Self {
        let is_serde = random.one_in(5);
        let styles = if is_serde { &STYLES[..SERDE_STYLES] } else { STYLES };
        Self { is_serde, ..Self::new(random, styles, "v1.", "-é") }
    }

    pub fn for_identifiers(random: &mut Random) -> Self {
        Self::new(random, &STYLES[..IDENTIFIER_STYLES], "Sdk", "_V1")
    }

    fn new(random: &mut Random, styles: &[&'static str], prefix: &'static str, suffix: &'static str) -> Self {
        Self {
            style: if random.one_in(8) { None } else { Some(random.pick(styles)) },
            is_serde: false,
            prefix: random.maybe(4, prefix),
            suffix: random.maybe(5, suffix),
            strip_prefix: random.maybe(5, "Kind"),
            strip_suffix: random.maybe(5, "Event"),
        }
    }

    /// Names in capitals are taken for constants, which have no fields to leave behind.
    pub fn gives_constants(&self) -> bool {
        matches!(self.style, Some("UPPERCASE" | "SCREAMING_SNAKE_CASE"))
    }

    pub fn options(&self) -> Vec<String> {
        let given = [
            ("rename_all", self.style.unwrap_or_default()),
            ("words", if self.is_serde && self.style.is_some() { "serde" } else { "" }),
            ("prefix", self.prefix),
            ("suffix", self.suffix),
            ("strip_prefix", self.strip_prefix),
            ("strip_suffix", self.strip_suffix),
        ];
        let given = given.into_iter().filter(|(_, value)| !value.is_empty());
        let options: Vec<String> = given
            .map(|(name, value)| format!("{name} = {}", mark("literal", format!("{value:?}"))))
            .collect();
        if options.is_empty() { vec!["by_name".to_owned()] } else { options }
    }

    /// The name of the variant at `position`, and its external name. Both are unique in any case.
    pub fn name(&self, position: usize, random: &mut Random) -> (String, String) {
        let mut words: Vec<String> = Vec::new();
        let mut after_acronym = false;
        for _ in 0..random.number(1..=3) {
            after_acronym = !after_acronym && random.one_in(3);
            let word = random.pick(if after_acronym { ACRONYMS } else { WORDS });
            words.push(if self.is_serde && !word.is_ascii() { "Plain" } else { word }.to_owned());
        }
        words.insert(random.number(0..=words.len()), format!("No{position}n"));
        // Some variant must have what is stripped, and the others keep their names.
        let [before, after] = [self.strip_prefix, self.strip_suffix]
            .map(|part| if position == 0 || random.one_in(2) { part } else { "" });
        let name = format!("{before}{}{after}", words.concat());
        (name, format!("{}{}{}", self.prefix, self.styled(&words), self.suffix))
    }

    fn styled(&self, words: &[String]) -> String {
        let whole = words.concat();
        let mut lower: Vec<String> = words.iter().map(|word| word.to_lowercase()).collect();
        if self.is_serde {
            // Each capital starts a word.
            let spaced =
                whole.chars().flat_map(|letter| [letter.is_uppercase().then_some(' '), Some(letter)]);
            lower = spaced.flatten().collect::<String>().split_whitespace().map(str::to_lowercase).collect();
        }
        let capitalised: Vec<String> = lower.iter().map(|word| capitalise(word)).collect();
        match self.style {
            None => whole,
            Some("lowercase") => whole.to_lowercase(),
            Some("UPPERCASE") => whole.to_uppercase(),
            Some("camelCase") => lower[0].clone() + &capitalised[1..].concat(),
            Some("PascalCase") => capitalised.concat(),
            Some("snake_case") => lower.join("_"),
            Some("SCREAMING_SNAKE_CASE") => lower.join("_").to_uppercase(),
            Some("kebab-case") => lower.join("-"),
            Some("SCREAMING-KEBAB-CASE") => lower.join("-").to_uppercase(),
            Some("Train-Case") => capitalised.join("-"),
            Some(_) => capitalised.join(" "),
        }
    }
}

fn capitalise(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
