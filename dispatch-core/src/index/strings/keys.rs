//! The list of keys, and the facts about it from which a shape is chosen.

/// Each key with the number of its row.
pub type Keys<'k> = &'k [(&'k str, u16)];

/// The most lanes that hold one key.
pub(super) const MAX_LANES: usize = 8;
/// A key above this length is long in every table.
const MAX_COVERED_LEN: usize = MAX_LANES * 8;

/// What one pass over the keys finds.
pub(super) struct Summary {
    pub(super) key_count: usize,
    pub(super) shortest: usize,
    pub(super) longest: usize,
    pub(super) total_bytes: usize,
    /// Whether every key has its position as its row.
    pub(super) rows_are_positions: bool,
    /// For each length, the number of keys that are no longer.
    pub(super) keys_up_to: [usize; MAX_COVERED_LEN + 1],
    /// For each length, the bytes in the keys that are no longer.
    pub(super) bytes_up_to: [usize; MAX_COVERED_LEN + 1],
}

impl Summary {
    pub(super) const fn of(keys: Keys<'_>) -> Self {
        let key_count = keys.len();
        let mut keys_of_len = [0; MAX_COVERED_LEN + 1];
        let mut shortest = usize::MAX;
        let mut longest = 0;
        let mut total_bytes = 0;
        let mut rows_are_positions = true;
        let mut position = 0;
        while position < key_count {
            let (key, row) = keys[position];
            let len = key.len();
            if len <= MAX_COVERED_LEN {
                keys_of_len[len] += 1;
            }
            if len < shortest {
                shortest = len;
            }
            if len > longest {
                longest = len;
            }
            total_bytes += len;
            rows_are_positions &= row as usize == position;
            position += 1;
        }

        // From the longest key on, the running sums are the totals, so the loop can stop there.
        let mut keys_up_to = [key_count; MAX_COVERED_LEN + 1];
        let mut bytes_up_to = [total_bytes; MAX_COVERED_LEN + 1];
        let mut keys_so_far = 0;
        let mut bytes_so_far = 0;
        let mut len = 0;
        while len <= MAX_COVERED_LEN && len < longest {
            keys_so_far += keys_of_len[len];
            bytes_so_far += keys_of_len[len] * len;
            keys_up_to[len] = keys_so_far;
            bytes_up_to[len] = bytes_so_far;
            len += 1;
        }
        Self { key_count, shortest, longest, total_bytes, rows_are_positions, keys_up_to, bytes_up_to }
    }
}
