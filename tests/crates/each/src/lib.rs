//! Uses another crate's `each` macro, without depending on `dispatch-core`.

use test_contracts::shapes::{Shape, each_shape};

pub fn length(shape: &Shape) -> usize {
    each_shape!(shape, inner => inner.len())
}
