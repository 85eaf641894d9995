//! Reads and compares text a word at a time, with arithmetic that treats all its bytes at once.
//!
//! A *word* is eight bytes in a `u64`, little-endian on every target. A *block* is two words.

/// A one in every byte. Multiplying a byte by it repeats that byte throughout a word.
const ONES: u64 = u64::MAX / 0xff;

/// The bit that tells an ASCII letter's two cases apart, in every byte.
pub(super) const CASE_BITS: u64 = 0x20 * ONES;

/// The case bit of each byte that is an ASCII letter.
#[inline]
pub(super) const fn letter_bits(word: u64) -> u64 {
    // Each byte is cut to seven bits, so that no sum carries into the next. The top bit of a byte in
    // the sums then tells whether it is at least `a`, and whether it is past `z`.
    let lower = (word | CASE_BITS) & (0x7f * ONES);
    let from_a = lower + (0x80 - b'a' as u64) * ONES;
    let past_z = lower + (0x7f - b'z' as u64) * ONES;
    // A byte whose own top bit is set is not ASCII. The shift moves the top bit to the case bit.
    (from_a & !past_z & !word & (0x80 * ONES)) >> 2
}

/// A word that, with the length, determines a text of up to eight bytes.
///
/// It holds the first bytes and the last ones, which between them are all, and may overlap.
#[inline]
pub(super) const fn short_word(text: &[u8]) -> u64 {
    if let (&[b0, b1, b2, b3, ..], &[.., b4, b5, b6, b7]) = (text, text) {
        u32::from_le_bytes([b0, b1, b2, b3]) as u64 | (u32::from_le_bytes([b4, b5, b6, b7]) as u64) << 32
    } else if let (&[b0, b1, ..], &[.., b2]) = (text, text) {
        u16::from_le_bytes([b0, b1]) as u64 | (b2 as u64) << 16
    } else if let &[only] = text {
        only as u64
    } else {
        0
    }
}

/// Eight bytes as a word. Unlike `u64::from_le_bytes`, it costs the interpreter no call.
macro_rules! word {
    ($b0:expr, $b1:expr, $b2:expr, $b3:expr, $b4:expr, $b5:expr, $b6:expr, $b7:expr) => {
        ($b0 as u64 | ($b1 as u64) << 8 | ($b2 as u64) << 16 | ($b3 as u64) << 24)
            | (($b4 as u64) << 32 | ($b5 as u64) << 40 | ($b6 as u64) << 48 | ($b7 as u64) << 56)
    };
}
pub(super) use word;

/// The first eight bytes of `text`, or zero if it has fewer.
#[inline]
pub(super) const fn first_word(text: &[u8]) -> u64 {
    match *text {
        [b0, b1, b2, b3, b4, b5, b6, b7, ..] => u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7]),
        _ => 0,
    }
}

/// The last eight bytes of `text`, or all of it if it has fewer.
#[inline]
pub(super) const fn last_word(text: &[u8]) -> u64 {
    match *text {
        [.., b0, b1, b2, b3, b4, b5, b6, b7] => u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7]),
        _ => short_word(text),
    }
}

/// Whether the two texts are equal, byte for byte or but for the case of ASCII letters.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn same_text(input: &[u8], key: &[u8], ignore_case: bool) -> bool {
    if input.len() != key.len() {
        return false;
    }
    // The last block ends where the text does, and may overlap the one before it.
    let Some(last_start) = input.len().checked_sub(16) else {
        return same_word(first_word(input), first_word(key), ignore_case)
            && same_word(last_word(input), last_word(key), ignore_case);
    };
    let mut start = 0;
    while start < last_start {
        if !same_block(block(input, start), block(key, start), ignore_case) {
            return false;
        }
        start += 16;
    }
    same_block(block(input, last_start), block(key, last_start), ignore_case)
}

/// The 16 bytes from `start` on.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn block(text: &[u8], start: usize) -> u128 {
    let Some((_, rest)) = text.split_at_checked(start) else {
        return 0;
    };
    match rest.first_chunk() {
        Some(bytes) => u128::from_le_bytes(*bytes),
        None => 0,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn same_block(input: u128, key: u128, ignore_case: bool) -> bool {
    if !ignore_case {
        return input == key;
    }
    let same_low = same_word(input as u64, key as u64, ignore_case);
    let same_high = same_word((input >> 64) as u64, (key >> 64) as u64, ignore_case);
    same_low & same_high
}

/// Only the key's letters have their case bit ignored, so `@` never matches `` ` ``.
#[inline]
const fn same_word(input: u64, key: u64, ignore_case: bool) -> bool {
    let ignored = if ignore_case { letter_bits(key) } else { 0 };
    (input | ignored) == (key | ignored)
}
