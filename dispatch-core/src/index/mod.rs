//! The key index behind string tables.

/// Looks `$input` up among `$keys`, a constant `&[(&str, u16)]`, and gives the number beside it.
#[doc(hidden)]
#[macro_export]
macro_rules! __lookup {
    ($input:expr, $keys:expr, ignore_case = $fold:expr) => {
        $crate::index::search($input, $keys, $fold)
    };
}

/// Compares `input` with each key in turn.
pub const fn search(input: &str, mut keys: &[(&str, u16)], ignore_case: bool) -> Option<u16> {
    while let [(key, row), rest @ ..] = keys {
        let (mut left, mut right) = (key.as_bytes(), input.as_bytes());
        while let ([a, more_left @ ..], [b, more_right @ ..]) = (left, right) {
            if *a != *b && !(ignore_case && a.eq_ignore_ascii_case(b)) {
                break;
            }
            (left, right) = (more_left, more_right);
        }
        if left.is_empty() && right.is_empty() {
            return Some(*row);
        }
        keys = rest;
    }
    None
}
