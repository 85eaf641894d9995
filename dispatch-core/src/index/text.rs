//! Reads and compares text a word at a time. Words are little-endian on every target.

const ONES: u64 = u64::MAX / 0xff;

/// The bit that tells an ASCII letter's two cases apart, in every byte.
pub(super) const CASE_BITS: u64 = 0x20 * ONES;

/// The case bit of each byte that is an ASCII letter.
#[inline]
pub(super) const fn letter_bits(word: u64) -> u64 {
    let lower = (word | CASE_BITS) & (0x7f * ONES);
    let from_a = lower + (0x80 - b'a' as u64) * ONES;
    let past_z = lower + (0x7f - b'z' as u64) * ONES;
    (from_a & !past_z & !word & (0x80 * ONES)) >> 2
}

/// A word that, with the length, determines a text of up to eight bytes.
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

/// A word that holds whatever is left of `text` after its whole words.
#[inline]
pub(super) const fn last_word(text: &[u8]) -> u64 {
    match *text {
        [.., b0, b1, b2, b3, b4, b5, b6, b7] => u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7]),
        _ => short_word(text),
    }
}

/// Whether the two texts are equal, byte for byte or but for the case of ASCII letters.
#[inline]
pub(super) const fn same_text(input: &[u8], key: &[u8], ignore_case: bool) -> bool {
    if input.len() != key.len() {
        return false;
    }
    let (mut input_rest, mut key_rest) = (input, key);
    while let Some((left, more_input)) = input_rest.split_first_chunk() {
        let Some((right, more_key)) = key_rest.split_first_chunk() else {
            break;
        };
        if !same_word(u64::from_le_bytes(*left), u64::from_le_bytes(*right), ignore_case) {
            return false;
        }
        (input_rest, key_rest) = (more_input, more_key);
    }
    same_word(last_word(input), last_word(key), ignore_case)
}

#[inline]
const fn same_word(input: u64, key: u64, ignore_case: bool) -> bool {
    let ignored = if ignore_case { letter_bits(key) } else { 0 };
    input | ignored == key | ignored
}
