//! The string index.

use std::collections::{BTreeSet, HashMap};

use dispatch_core::index::strings::{Hasher, Index, Keys, Shape, lanes};
use dispatch_core::index::{Layout, MISS};
use fastrand::Rng;

const LISTS: [&str; 5] = [
    include_str!("../../keys/stripe-payment-statuses.txt"),
    include_str!("../../keys/grpc-codes.txt"),
    include_str!("../../keys/iso-3166-countries.txt"),
    include_str!("../../keys/stripe-event-types.txt"),
    include_str!("../../keys/iso-3166-subdivisions.txt"),
];

/// Letters in both cases, their neighbours in ASCII, and other pairs that differ in the case bit.
const TRICKY: &str = "aAzZkK@`[{_\u{7f}\0 \n*éÉаА\u{212a}";
const ALPHABETS: [&str; 4] = ["ab", "abcdefghijklmnopqrstuvwxyz_", "0123456789", TRICKY];

fn linear_search(keys: Keys<'_>, input: &str, ignore_case: bool) -> u16 {
    keys.iter()
        .find(|(key, _)| *key == input || ignore_case && key.eq_ignore_ascii_case(input))
        .map_or(MISS, |&(_, row)| row)
}

fn random_text(rng: &mut Rng, alphabet: &str, chars: usize) -> String {
    let alphabet: Vec<char> = alphabet.chars().collect();
    (0..chars).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
}

fn near_miss(rng: &mut Rng, key: &str) -> String {
    let mut chars: Vec<char> = key.chars().collect();
    let stranger = rng.choice(TRICKY.chars().collect::<Vec<_>>()).unwrap();
    if chars.is_empty() {
        return stranger.into();
    }
    let (at, other) = (rng.usize(..chars.len()), rng.usize(..chars.len()));
    match rng.u8(..8) {
        0 => chars[at] = stranger,
        1 => chars[at] = char::from_u32(chars[at] as u32 ^ 0x20).unwrap(),
        2 => chars.insert(at, chars[at]),
        3 => chars.push(stranger),
        4 => chars.truncate(at),
        5 => chars.swap(at, other),
        6 => drop(chars.remove(at)),
        _ => return key.to_ascii_uppercase(),
    }
    chars.into_iter().collect()
}

/// Asks `find` for every key and for about two thousand near misses at most.
fn assert_agrees(keys: Keys<'_>, ignore_case: bool, find: impl Fn(&str) -> u16) {
    // Large lists would make a linear search for every input slow, so it runs among equal spellings.
    let mut by_spelling: HashMap<String, Vec<(&str, u16)>> = HashMap::new();
    for &(key, row) in keys {
        by_spelling.entry(key.to_ascii_lowercase()).or_default().push((key, row));
    }
    let check = |input: &str| {
        let alike = by_spelling.get(&input.to_ascii_lowercase());
        let expected = alike.map_or(MISS, |alike| linear_search(alike, input, ignore_case));
        assert_eq!(find(input), expected, "{input:?}, ignore_case = {ignore_case}");
    };

    let mut rng = Rng::with_seed(1);
    check("");
    keys.iter().for_each(|(key, _)| check(key));
    for (key, _) in keys.iter().cycle().take(2000.min(12 * keys.len())) {
        check(&near_miss(&mut rng, key));
    }
}

fn check_with_room<const KEYS: usize, const WORDS: usize, const BYTES: usize>(
    keys: Keys<'_>,
    shape: &Shape,
) -> Hasher {
    let index = Index::<WORDS, BYTES, KEYS>::new(keys, shape, &lanes(keys, shape));
    assert_agrees(keys, shape.ignore_case, |input| index.find(shape, &index.hasher, input));
    index.hasher
}

/// Builds an index at run time, checks it, and tells which hasher it got.
fn check_shape(keys: Keys<'_>, shape: &Shape) -> Hasher {
    if keys.len() <= 512 {
        return check_with_room::<512, { 512 * 16 }, 4000>(keys, shape);
    }
    std::thread::scope(|scope| {
        let roomy = std::thread::Builder::new().stack_size(64 << 20);
        let check = || check_with_room::<20_000, { 20_000 * 16 }, 130_000>(keys, shape);
        roomy.spawn_scoped(scope, check).unwrap().join().unwrap()
    })
}

fn numbered<T: AsRef<str>>(texts: &[T]) -> Vec<(&str, u16)> {
    texts.iter().map(AsRef::as_ref).zip(0..).collect()
}

/// Checks the exact index and the one that ignores case, and returns their hashers in that order.
fn check<T: AsRef<str>>(texts: &[T]) -> [Hasher; 2] {
    let keys = numbered(texts);
    [false, true].map(|ignore_case| {
        let hasher = check_shape(&keys, &Shape::new(&keys, ignore_case));
        assert!(!hasher.gave_up, "no seed served {} keys", keys.len());
        hasher
    })
}

#[test]
fn real_lists() {
    for list in LISTS {
        check(&list.lines().collect::<Vec<_>>());
    }
}

#[test]
fn no_keys_and_the_empty_key() {
    check::<&str>(&[]);
    check(&[""]);
    check(&["", "\0", "\0\0", "a", "a long key beside the empty one"]);
}

#[test]
fn keys_that_differ_only_in_length() {
    for unit in ["a", "\0", "ab", "é"] {
        for count in [3, 9, 17, 70, 300] {
            check(&(0..count).map(|len| unit.repeat(len)).collect::<Vec<_>>());
        }
    }
}

#[test]
fn a_key_that_repeats_itself_matches_at_no_other_length() {
    let neighbours: Vec<String> = (0..200).map(|n| format!("{n:x<0$}", 1 + n % 40)).collect();
    for unit in ["a", "ab", "abcd", "abcdefgh", "\0"] {
        let text = unit.repeat(80);
        for (len, others) in (0..=66).flat_map(|len| [0, 1, 12, 200].map(|others| (len, others))) {
            let mut texts = vec![&text[..len]];
            texts.extend(neighbours[..others].iter().map(String::as_str));
            // Free slots name the first key, so it is the one at risk.
            texts.rotate_left(usize::from(len % 5 == 4));
            let keys = numbered(&texts);
            let shape = Shape::new(&keys, len % 2 == 0);
            let index = Index::<{ 201 * 16 }, 1500, 201>::new(&keys, &shape, &lanes(&keys, &shape));
            for input in (0..=70).map(|len| &text[..len]) {
                assert_eq!(
                    index.find(&shape, &index.hasher, input),
                    linear_search(&keys, input, false),
                    "{input:?} among {texts:?}"
                );
            }
        }
    }
}

#[test]
fn many_families_of_keys_that_differ_only_in_length() {
    let families = ('a'..='z').flat_map(|letter| (1..=64).map(move |len| letter.to_string().repeat(len)));
    check(&families.collect::<Vec<_>>());
}

#[test]
fn keys_that_differ_in_one_byte() {
    let with_mark = |len: usize, at: usize| format!("{}y{}", "x".repeat(at), "x".repeat(len - at - 1));
    for len in (1..=72).chain([255, 256, 257]) {
        check(&(0..len).map(|at| with_mark(len, at)).collect::<Vec<_>>());
        check(&["x".repeat(len), with_mark(len, len / 2)]);
    }
}

#[test]
fn every_byte_of_the_input_is_compared() {
    for len in (1..=72).chain([255, 256, 1024]) {
        let key = "x".repeat(len);
        for neighbour in ["", "abc", "a key of middling length"] {
            let keys = [(key.as_str(), 0), (neighbour, 1)];
            let shape = Shape::new(&keys, true);
            let index = Index::<32, 80, 2>::new(&keys, &shape, &lanes(&keys, &shape));
            for at in 0..len {
                for (byte, expected) in [("X", 0), ("y", MISS)] {
                    let mut input = key.clone();
                    input.replace_range(at..=at, byte);
                    assert_eq!(index.find(&shape, &index.hasher, &input), expected, "{input:?}");
                }
            }
        }
    }
}

#[test]
fn the_same_words_in_another_order() {
    for width in [1, 2, 4, 8, 16, 32] {
        let words = ["a", "b", "c", "d"].map(|letter| letter.repeat(width));
        let keys: Vec<String> = (0..256)
            .map(|order: usize| [0, 2, 4, 6].map(|shift| &*words[order >> shift & 3]).concat())
            .collect();
        check(&keys);
        check(&keys[..40]);
    }
}

#[test]
fn long_shared_prefixes_and_suffixes() {
    let shared = "shared/".repeat(72);
    let keys = |pattern: &str| -> Vec<String> {
        (0..200).map(|n| pattern.replace('*', &shared).replace('#', &format!("{n:03}"))).collect()
    };
    for pattern in ["*#", "#*"] {
        assert!(check(&keys(pattern)).iter().all(|hasher| !hasher.whole_text));
    }
    assert!(check(&keys("*#*")).iter().all(|hasher| hasher.whole_text));
}

#[test]
fn non_ascii_keys() {
    check(&["é", "É", "ß", "ẞ", "да", "Да", "日本", "日本語", "🦀", "🦀🦀", "\u{212a}", "k"]);
}

#[test]
fn keys_that_differ_in_the_case_bit_of_something_else() {
    for padding in [0, 3, 20, 200] {
        let padding = "x".repeat(padding);
        let keys = ["@", "`", "[", "{", "é", "É"].map(|mark| format!("{padding}{mark}{padding}"));
        let [exact, folding] = check(&keys);
        assert!(folding.letters_only && !exact.letters_only);
    }
}

#[test]
fn of_equal_keys_the_first_wins() {
    let long = "long".repeat(100);
    check(&["a", "b", "a", "A", "", "", &long, &long.to_uppercase(), &long]);
    check(&["same"; 500]);
}

#[test]
fn the_largest_tables() {
    check(&(0..20_000).map(|n| format!("key{n}")).collect::<Vec<_>>());

    // Each late pair differs in another lane, so each costs the search a whole pass.
    let mut keys: Vec<String> = (0..19_990).map(|n| format!("{n:032}")).collect();
    keys.extend([0, 8, 16].map(|at| format!("{}1{}", "0".repeat(at), "0".repeat(31 - at))));
    assert!(check(&keys).iter().all(|hasher| hasher.lanes == 0b1111));
}

#[test]
fn a_search_without_seeds_falls_back_to_a_scan() {
    for list in &LISTS[..4] {
        let texts: Vec<&str> = list.lines().collect();
        let keys = numbered(&texts);
        for ignore_case in [false, true] {
            let mut shape = Shape::new(&keys, ignore_case);
            shape.layout.seeds = 0;
            assert!(check_shape(&keys, &shape).gave_up);
        }
    }
}

#[test]
fn a_search_without_room_ends_in_a_scan() {
    let texts: Vec<&str> = LISTS[2].lines().collect();
    let keys = numbered(&texts);
    for (slots, pilots) in [(128, 0), (512, 2), (128, 128)] {
        let mut shape = Shape::new(&keys, false);
        shape.layout = Layout { slots, pilots, seeds: 4, ..shape.layout };
        assert!(check_shape(&keys, &shape).gave_up);
    }
}

fn random_keys(rng: &mut Rng) -> Vec<String> {
    let alphabet = ALPHABETS[rng.usize(..ALPHABETS.len())];
    let shortest = rng.choice([0, 1, 2, 4, 8, 30]).unwrap();
    let longest = shortest + rng.choice([0, 1, 4, 12, 60]).unwrap();
    let most = rng.choice([4, 20, 64, 150]).unwrap();
    let mut keys: Vec<String> = Vec::new();
    for _ in 0..rng.usize(1..=most) {
        let chars = if rng.u8(..30) == 0 { rng.usize(..120) } else { rng.usize(shortest..=longest) };
        let key = match rng.choice(&keys) {
            Some(earlier) if rng.u8(..4) == 0 => near_miss(rng, earlier),
            _ => random_text(rng, alphabet, chars),
        };
        keys.push(key);
    }
    keys
}

#[test]
fn random_key_sets_reach_every_strategy() {
    let mut widths = BTreeSet::new();
    let mut choices = BTreeSet::new();
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let texts = random_keys(&mut rng);
        let mut keys = numbered(&texts);
        if rng.bool() {
            keys.iter_mut().for_each(|(_, row)| *row /= 3);
        }
        let shape = Shape::new(&keys, rng.bool());
        let hasher = check_shape(&keys, &shape);
        assert!(!hasher.gave_up, "seed {seed}");
        widths.insert(shape.width);
        choices.extend([
            ("pilots", shape.layout.pilots > 0),
            ("short keys", shape.shortest_read < shape.width),
            ("long keys", shape.long_keys > 0),
            ("one length", shape.shortest_read == shape.longest_read),
            ("rows are positions", !shape.stores_rows),
            ("only the length is hashed", hasher.lanes == 0),
            ("blends", shape.blends),
            ("mixed lanes", hasher.mixes),
            ("whole text", hasher.whole_text),
            ("letters only", hasher.letters_only),
        ]);
    }
    assert_eq!(Vec::from_iter(widths), [1, 2, 4, 8]);
    for &(choice, made) in &choices {
        assert!(choices.contains(&(choice, !made)), "{choice} was always {made}");
    }
}

/// The lines of a list as keys, for the macro.
const fn lines<const COUNT: usize>(list: &'static str) -> [(&'static str, u16); COUNT] {
    let mut keys = [("", 0); COUNT];
    let (mut rest, mut row) = (list.as_bytes(), 0);
    while row < COUNT {
        let mut len = 0;
        while rest[len] != b'\n' {
            len += 1;
        }
        let (line, more) = rest.split_at(len);
        let (Ok(key), [_, more @ ..]) = (std::str::from_utf8(line), more) else {
            panic!("the list is not UTF-8");
        };
        keys[row] = (key, row as u16);
        (rest, row) = (more, row + 1);
    }
    keys
}

/// Looks a string up in an index that is built at compile time, as the derive's code does.
macro_rules! find {
    ($input:expr, $keys:expr, ignore_case = $ignore_case:expr) => {{
        const SHAPE: Shape = Shape::new($keys, $ignore_case);
        const LANES: [u64; SHAPE.words] = lanes($keys, &SHAPE);
        static INDEX: Index<{ SHAPE.words }, { SHAPE.bytes }, { SHAPE.long_keys }> =
            Index::new($keys, &SHAPE, &LANES);
        INDEX.find(&SHAPE, &INDEX.hasher, $input)
    }};
}

macro_rules! assert_macro_agrees {
    ($keys:expr) => {{
        const KEYS: &[(&str, u16)] = $keys;
        assert_agrees(KEYS, false, |input| find!(input, KEYS, ignore_case = false));
        assert_agrees(KEYS, true, |input| find!(input, KEYS, ignore_case = true));
    }};
}

#[test]
fn indexes_built_at_compile_time() {
    assert_macro_agrees!(&[]);
    assert_macro_agrees!(&[("", 0)]);
    assert_macro_agrees!(&[("yes", 0), ("y", 0), ("no", 1), ("Y", 1), ("@", 2), ("`", 3)]);
    assert_macro_agrees!(&lines::<7>(LISTS[0]));
    assert_macro_agrees!(&lines::<17>(LISTS[1]));
    assert_macro_agrees!(&lines::<249>(LISTS[2]));
    assert_macro_agrees!(&lines::<280>(LISTS[3]));
    assert_macro_agrees!(&lines::<5127>(LISTS[4]));
}

const fn find_folded(input: &str) -> u16 {
    const KEYS: &[(&str, u16)] = &[("k", 0), ("@", 1), ("kelvin", 2), ("é", 3)];
    find!(input, KEYS, ignore_case = true)
}

#[test]
fn only_ascii_letters_fold() {
    let at_compile_time = const { find_folded("KeLvIn") };
    assert_eq!(at_compile_time, 2);
    assert_eq!(find_folded("K"), 0);
    for stranger in ["\u{212a}", "\u{212a}elvin", "`", "É"] {
        assert_eq!(find_folded(stranger), MISS, "{stranger:?}");
    }
}

#[test]
fn every_ascii_pair_folds_as_in_std() {
    for padding in ["", "padding", &"padding".repeat(20)] {
        let text = |byte: u8| format!("{padding}{}{padding}", char::from(byte));
        let inputs: Vec<String> = (0..128).map(text).collect();
        for key in &inputs {
            let keys = [(key.as_str(), 0)];
            let shape = Shape::new(&keys, true);
            let index = Index::<16, 80, 1>::new(&keys, &shape, &lanes(&keys, &shape));
            for input in &inputs {
                assert_eq!(
                    index.find(&shape, &index.hasher, input),
                    linear_search(&keys, input, true),
                    "{input:?}"
                );
            }
        }
    }
}

#[test]
fn a_megabyte_a_nul_and_a_line_break_are_misses() {
    for input in [&"k".repeat(1 << 20), "k\0", "\0", "k\n", "kel\nvin"] {
        assert_eq!(find_folded(input), MISS);
    }
}
