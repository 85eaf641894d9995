//! Packed arrays: arrays of numbers whose elements are only as wide as their table needs.
//!
//! They are plain bytes, little-endian, because a `const fn` cannot be generic over integer types.
//! An index keeps its arrays one after another in one `[u8; BYTES]`, its *data*, since each constant
//! size in a type costs build time. So an array is known by its `start`, the byte at which it begins,
//! and its `width`, the bytes in one element.

/// The least width that can hold `greatest`: 1, 2, 4, 8 or 16.
pub(super) const fn width_for(greatest: u128) -> usize {
    let bits = u128::BITS - greatest.leading_zeros();
    (bits.div_ceil(8) as usize).next_power_of_two()
}

/// The width of an array of `u16`s, as pilots and stored rows are.
pub(super) const U16_WIDTH: usize = 2;

/// Element `at` of an array, or `u128::MAX` past the end of the data.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn read(data: &[u8], start: usize, width: usize, at: usize) -> u128 {
    let Some((_, rest)) = data.split_at_checked(start + at * width) else {
        return u128::MAX;
    };
    match (width, rest) {
        (1, &[b0, ..]) => b0 as u128,
        (2, &[b0, b1, ..]) => u16::from_le_bytes([b0, b1]) as u128,
        (4, &[b0, b1, b2, b3, ..]) => u32::from_le_bytes([b0, b1, b2, b3]) as u128,
        (8, &[b0, b1, b2, b3, b4, b5, b6, b7, ..]) => {
            u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7]) as u128
        }
        _ => match rest.first_chunk() {
            Some(bytes) if width == 16 => u128::from_le_bytes(*bytes),
            _ => u128::MAX,
        },
    }
}

/// Stores a `u16` as element `at` of an array of width 1 or 2. A macro saves the interpreter a call.
macro_rules! store {
    ($data:expr, start = $start:expr, width = $width:expr, at = $at:expr, $value:expr) => {{
        $data[$start + $at * $width] = $value as u8;
        if $width == 2 {
            $data[$start + $at * 2 + 1] = ($value >> 8) as u8;
        }
    }};
}
pub(super) use store;
