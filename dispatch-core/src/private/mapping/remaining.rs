//! What narrower claims leave of a range, in a table that says `narrowest_first` and holds constants.
//!
//! The derive works this out itself for literals. The value of a constant is known only here.

use super::claims::Claim;

/// Up to `CAPACITY` values, for a constant whose length is not known before it is built.
pub struct List<T, const CAPACITY: usize> {
    values: [T; CAPACITY],
    len: usize,
}

impl<T: Copy, const CAPACITY: usize> List<T, CAPACITY> {
    /// An empty list. `blank` fills the unused places.
    pub(super) const fn new(blank: T) -> Self {
        Self { values: [blank; CAPACITY], len: 0 }
    }

    pub(super) const fn push(&mut self, value: T) {
        self.values[self.len] = value;
        self.len += 1;
    }

    /// The list with one more value.
    #[must_use]
    pub const fn with(mut self, value: T) -> Self {
        self.push(value);
        self
    }

    /// Its values.
    pub const fn as_slice(&self) -> &[T] {
        self.values.split_at(self.len).0
    }
}

/// Neighbouring numbers of a claim that no narrower claim takes, in the order-keeping form of [`Claim`].
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub(super) low: u128,
    pub(super) high: u128,
}

/// The first piece of the claim at this position.
pub(super) const fn first_piece(claims: &[Claim], claim: usize) -> Option<Piece> {
    piece_from(claims, &claims[claim], claims[claim].low)
}

/// The piece of that claim which follows `previous`.
pub(super) const fn next_piece(claims: &[Claim], claim: usize, previous: Piece) -> Option<Piece> {
    if previous.high == claims[claim].high {
        None
    } else {
        piece_from(claims, &claims[claim], previous.high + 1)
    }
}

const fn piece_from(claims: &[Claim], own: &Claim, start: u128) -> Option<Piece> {
    let mut piece = Piece { low: start, high: own.high };
    let mut at: usize = 0;
    while at < claims.len() {
        let other: &Claim = &claims[at];
        at += 1;
        if !other.is_inside(own) || other.high < piece.low || piece.high < other.low {
            continue;
        }
        if piece.low < other.low {
            piece.high = other.low - 1;
        } else if other.high == own.high {
            return None;
        } else {
            // It takes the first number, so start again behind it.
            piece = Piece { low: other.high + 1, high: own.high };
            at = 0;
        }
    }
    if piece.low <= piece.high { Some(piece) } else { None }
}

/// Whether narrower claims take every number of the one at this position.
pub const fn is_shadowed(claims: &[Claim], claim: usize) -> bool {
    first_piece(claims, claim).is_none()
}

/// Turns [`is_shadowed`] into a warning, since only one of the two constants is deprecated.
pub struct Shadowed<const IS_SHADOWED: bool>;

impl Shadowed<false> {
    /// Says nothing.
    pub const PROBABLE_MISTAKE: () = ();
}

impl Shadowed<true> {
    /// Warns.
    #[deprecated(
        note = "narrower patterns take every value of this range, so it never matches; remove it, or widen it"
    )]
    pub const PROBABLE_MISTAKE: () = ();
}
