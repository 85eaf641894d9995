//! The search for doubled values in a table that holds constants.
//!
//! A macro cannot see the value of a constant, so this runs while the user's crate compiles.

/// A key or a range of numbers that a table claims, with the words that name it in a message.
#[derive(Clone, Copy)]
pub struct Claim {
    /// The first and last value claimed, mapped to `u128` in order. A key stands as its hash.
    pub(super) low: u128,
    pub(super) high: u128,
    value: Shown,
    place: &'static str,
}

#[derive(Clone, Copy)]
enum Shown {
    Key(&'static str),
    Signed,
    Unsigned,
}

/// Flipping this bit puts signed numbers in order.
pub(super) const SIGN: u128 = 1 << 127;

impl Claim {
    /// Claims one string.
    pub const fn key(key: &'static str, ignore_case: bool, place: &'static str) -> Self {
        const ONES: u128 = u128::MAX / 0xff;
        // A hash wide enough that equal hashes mean equal keys. The interpreter counts each call and
        // each turn of a loop against a limit, so this takes eight bytes a turn and calls little.
        let mut hash = key.len() as u128;
        let mut rest: &[u8] = key.as_bytes();
        while let [first, ref others @ ..] = *rest {
            let mut word = first as u128;
            rest = others;
            if let [b1, b2, b3, b4, b5, b6, b7, ref others @ ..] = *rest {
                word |= (b1 as u128) << 8 | (b2 as u128) << 16 | (b3 as u128) << 24 | (b4 as u128) << 32;
                word |= (b5 as u128) << 40 | (b6 as u128) << 48 | (b7 as u128) << 56;
                rest = others;
            }
            if ignore_case {
                let low = word & (0x7f * ONES);
                let capitals = (low + (0x80 - b'A' as u128) * ONES) & !(low + (0x7f - b'Z' as u128) * ONES);
                word |= (capitals & !word & (0x80 * ONES)) >> 2;
            }
            hash = (hash ^ word).wrapping_mul(0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645);
            hash ^= hash >> 67;
        }
        Self { low: hash, high: hash, value: Shown::Key(key), place }
    }

    pub(super) const fn signed(low: i128, high: i128, place: &'static str) -> Self {
        Self { low: low as u128 ^ SIGN, high: high as u128 ^ SIGN, value: Shown::Signed, place }
    }

    pub(super) const fn unsigned(low: u128, high: u128, place: &'static str) -> Self {
        Self { low, high, value: Shown::Unsigned, place }
    }

    /// Whether it lies inside a wider claim.
    pub(super) const fn is_inside(&self, outer: &Self) -> bool {
        outer.low <= self.low && self.high <= outer.high && (outer.low < self.low || self.high < outer.high)
    }
}

/// For each claim of a table, the position of another that shares a value with it.
pub struct Rivals<const N: usize> {
    table: &'static str,
    claims: &'static [Claim; N],
    rivals: [Option<usize>; N],
}

/// Whether a claim may lie wholly inside a wider one, as under `narrowest_first`.
#[derive(Clone, Copy)]
enum Nesting {
    Refused,
    Allowed,
}

impl<const N: usize> Rivals<N> {
    /// Finds a rival for each claim that has one.
    pub const fn among(table: &'static str, claims: &'static [Claim; N]) -> Self {
        Self { table, claims, rivals: rivals(claims, Nesting::Refused) }
    }

    /// The same, where a claim is no rival of one that it lies inside.
    pub const fn among_nested(table: &'static str, claims: &'static [Claim; N]) -> Self {
        Self { table, claims, rivals: rivals(claims, Nesting::Allowed) }
    }
}

/// In a constant, fails the build at the call if the claim at this position has a rival.
#[track_caller]
pub const fn require_no_rival<const N: usize>(all: &Rivals<N>, claim: usize) {
    if let Some(rival) = all.rivals[claim] {
        panic!("{}", doubled(all.table, &all.claims[claim], &all.claims[rival]).as_str());
    }
}

const fn rivals<const N: usize>(claims: &[Claim; N], nesting: Nesting) -> [Option<usize>; N] {
    let order: [usize; N] = sorted(claims);
    let mut rivals: [Option<usize>; N] = [None; N];
    // A stack of the claims that began earlier and may reach this far, each inside the one before.
    let mut open: [usize; N] = [0; N];
    let mut depth: usize = 0;
    let mut rank: usize = 0;
    while rank < N {
        let this: usize = order[rank];
        while depth > 0 && claims[open[depth - 1]].high < claims[this].low {
            depth -= 1;
        }
        if depth > 0 {
            let earlier: usize = open[depth - 1];
            if matches!(nesting, Nesting::Refused) || !claims[this].is_inside(&claims[earlier]) {
                rivals[this] = Some(earlier);
                rivals[earlier] = Some(this);
            }
        }
        open[depth] = this;
        depth += 1;
        rank += 1;
    }
    rivals
}

/// The claims' positions, by their first value and then the widest first, with a Shell sort.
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
            let moved: usize = order[at];
            let mut hole: usize = at;
            let Claim { low, high, .. } = claims[moved];
            while hole >= gap {
                let other = &claims[order[hole - gap]];
                if other.low < low || (other.low == low && other.high >= high) {
                    break;
                }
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
const fn doubled(table: &str, this: &Claim, rival: &Claim) -> Message {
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
struct Message {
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
    const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "a value is claimed twice",
        }
    }
}
