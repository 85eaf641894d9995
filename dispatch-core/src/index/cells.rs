//! Arrays of numbers that are only as wide as their table needs.
//!
//! They are plain bytes, little-endian, because a `const fn` cannot be generic over integer types.
//! An index keeps its arrays one after another, since each constant size in a type costs build time.

/// The bytes in a cell that can hold `greatest`: 1, 2, 4, 8 or 16.
pub(super) const fn width_for(greatest: u128) -> usize {
    let bits = u128::BITS - greatest.leading_zeros();
    (bits.div_ceil(8) as usize).next_power_of_two()
}

/// The number in cell `at` of the array that begins at byte `start`, or `u128::MAX` past the end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn read(cells: &[u8], start: usize, width: usize, at: usize) -> u128 {
    let Some((_, cell)) = cells.split_at_checked(start + at * width) else {
        return u128::MAX;
    };
    match (width, cell) {
        (1, &[b0, ..]) => b0 as u128,
        (2, &[b0, b1, ..]) => u16::from_le_bytes([b0, b1]) as u128,
        (4, &[b0, b1, b2, b3, ..]) => u32::from_le_bytes([b0, b1, b2, b3]) as u128,
        (8, &[b0, b1, b2, b3, b4, b5, b6, b7, ..]) => {
            u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7]) as u128
        }
        _ => match cell.first_chunk() {
            Some(bytes) if width == 16 => u128::from_le_bytes(*bytes),
            _ => u128::MAX,
        },
    }
}

/// Writes a `u16` to a cell of one or two bytes. A macro saves the interpreter a call.
macro_rules! write_cell {
    ($cells:expr, $start:expr, $width:expr, $at:expr, $number:expr) => {{
        $cells[$start + $at * $width] = $number as u8;
        if $width == 2 {
            $cells[$start + $at * 2 + 1] = ($number >> 8) as u8;
        }
    }};
}
pub(super) use write_cell;
