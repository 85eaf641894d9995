//! The search for doubled values in a table that holds constants.
//!
//! A macro cannot see the value of a constant, so this runs while the user's crate compiles.

/// A key or a range of numbers that a table claims, with the words that name it in a message.
#[derive(Clone, Copy)]
pub struct Claim {
    /// The first and last value claimed, mapped to `u128` in order. A key stands as its hash.
    low: u128,
    high: u128,
    value: Shown,
    place: &'static str,
}

#[derive(Clone, Copy)]
enum Shown {
    Key(&'static str),
    Signed,
    Unsigned,
}

const SIGN: u128 = 1 << 127;

impl Claim {
    /// Claims one string.
    pub const fn key(key: &'static str, ignore_case: bool, place: &'static str) -> Self {
        // 128-bit FNV-1a: wide enough that equal hashes mean equal keys.
        let mut hash: u128 = 0x6c62_272e_07bb_0142_62b8_2175_6295_c58d;
        let mut rest = key.as_bytes();
        while let [byte, more @ ..] = rest {
            let byte = if ignore_case { byte.to_ascii_lowercase() } else { *byte };
            hash = (hash ^ byte as u128).wrapping_mul(1 << 88 | 0x13b);
            rest = more;
        }
        Self { low: hash, high: hash, value: Shown::Key(key), place }
    }

    /// Claims `low..=high` of a signed type.
    pub const fn signed(low: i128, high: i128, place: &'static str) -> Self {
        Self { low: low as u128 ^ SIGN, high: high as u128 ^ SIGN, value: Shown::Signed, place }
    }

    /// Claims `low..=high` of an unsigned type.
    pub const fn unsigned(low: u128, high: u128, place: &'static str) -> Self {
        Self { low, high, value: Shown::Unsigned, place }
    }
}

/// For each claim, the position of another that shares a value with it.
pub const fn rivals<const N: usize>(claims: &[Claim; N]) -> [Option<usize>; N] {
    let order = sorted(claims);
    let mut rivals = [None; N];
    let mut reaches_furthest: usize = 0;
    let mut rank: usize = 1;
    while rank < N {
        let (earlier, this) = (order[reaches_furthest], order[rank]);
        if claims[this].low <= claims[earlier].high {
            rivals[this] = Some(earlier);
            rivals[earlier] = Some(this);
        }
        if claims[this].high > claims[earlier].high {
            reaches_furthest = rank;
        }
        rank += 1;
    }
    rivals
}

/// The claims' positions, ordered by their first value with a Shell sort.
const fn sorted<const N: usize>(claims: &[Claim; N]) -> [usize; N] {
    let mut order = [0; N];
    let mut at: usize = 0;
    while at < N {
        order[at] = at;
        at += 1;
    }
    let mut gap = N;
    while gap > 1 {
        gap = if gap < 5 { 1 } else { gap * 5 / 11 };
        at = gap;
        while at < N {
            let (moved, mut hole) = (order[at], at);
            while hole >= gap && claims[order[hole - gap]].low > claims[moved].low {
                order[hole] = order[hole - gap];
                hole -= gap;
            }
            order[hole] = moved;
            at += 1;
        }
    }
    order
}

/// The build error for two claims that share a value.
pub const fn doubled(table: &str, this: &Claim, rival: &Claim) -> Message {
    let shared = if this.low > rival.low { this.low } else { rival.low };
    let message = Message { bytes: [0; Message::CAPACITY], len: 0 };
    let message = match this.value {
        Shown::Key(key) => message.text("\"").text(key).text("\""),
        Shown::Signed if shared < SIGN => message.text("-").number(SIGN - shared),
        Shown::Signed => message.number(shared - SIGN),
        Shown::Unsigned => message.number(shared),
    };
    message
        .text(" is claimed twice in table `")
        .text(table)
        .text("`: by ")
        .text(this.place)
        .text(" and by ")
        .text(rival.place)
        .text("; keep one of them")
}

/// Text put together at compile time, where `format!` is not to be had.
pub struct Message {
    bytes: [u8; Self::CAPACITY],
    len: usize,
}

impl Message {
    const CAPACITY: usize = 4096;

    /// Appends `text`, if all of it fits.
    const fn text(mut self, text: &str) -> Self {
        if self.len + text.len() <= Self::CAPACITY {
            let mut rest = text.as_bytes();
            while let [byte, more @ ..] = rest {
                self.bytes[self.len] = *byte;
                self.len += 1;
                rest = more;
            }
        }
        self
    }

    const fn number(self, number: u128) -> Self {
        const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
        let start = if number < 10 { self } else { self.number(number / 10) };
        start.text(DIGITS[(number % 10) as usize])
    }

    /// The text so far.
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "a value is claimed twice",
        }
    }
}
