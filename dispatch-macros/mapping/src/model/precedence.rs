//! Which patterns share a value, and which of them gets it.

use std::collections::{BinaryHeap, HashMap};

use syn::Pat;

use super::row::Claim;
use crate::number::Number;
use crate::parse::pattern::Pattern;
use crate::parse::table::Declaration;
use crate::spelling::Kind;
use crate::tree::{Scalar, Sequence, Tree};

/// Two claims that share values, by their positions.
pub(crate) struct Overlap {
    /// Unless the ruling says which comes first, this is the one written first.
    pub(crate) first: usize,
    pub(crate) second: usize,
    pub(crate) shared: Tree,
    pub(crate) ruling: Ruling,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ruling {
    /// The table is wrong.
    Doubled,
    /// The first lies inside the second, and wins.
    Narrower,
    /// The same, but for floats, whose table did not ask for it.
    NarrowerUnasked,
    /// The first stands in `reject`, and takes some of the second's values.
    Rejected,
    /// The same, and leaves it none.
    AllRejected,
    /// Two rows, of which neither lies inside the other.
    Partial,
}

pub(super) fn overlaps(claims: &[Claim<'_>], table: &Declaration) -> Vec<Overlap> {
    let pairs = candidates(claims).into_iter();
    pairs.filter_map(|(first, second)| rule(claims, first, second, table)).collect()
}

/// The pairs that could overlap, found without comparing all with all.
fn candidates(claims: &[Claim<'_>]) -> Vec<(usize, usize)> {
    let mut pairs: Vec<(usize, usize)> = Vec::new();
    let mut by_head: HashMap<&str, Vec<usize>> = HashMap::new();
    // A heap, since `sort` is a large piece of generic code to compile.
    let mut ranges: BinaryHeap<(Number, usize, Number)> = BinaryHeap::new();
    for (position, Claim { pattern, .. }) in claims.iter().enumerate() {
        let head = match &pattern.tree {
            _ if pattern.is_fallback() => "_",
            Tree::Text(head) | Tree::Named(head, _) => head,
            Tree::Range(_, low, high) => {
                ranges.push((*low, position, *high));
                continue;
            }
            _ => "",
        };
        let earlier = by_head.entry(head).or_default();
        pairs.extend(earlier.iter().map(|first| (*first, position)));
        earlier.push(position);
    }
    let mut open: Vec<(usize, Number)> = Vec::new();
    for (low, position, high) in ranges.into_sorted_vec() {
        open.retain(|(_, reach)| low <= *reach);
        pairs.extend(open.iter().map(|(other, _)| (position.min(*other), position.max(*other))));
        open.push((position, high));
    }
    pairs
}

/// A claim in `reject` is always the `first`. Gives nothing if no value's fate depends on the order.
fn rule(claims: &[Claim<'_>], first: usize, second: usize, table: &Declaration) -> Option<Overlap> {
    let (a, b) = (claims[first], claims[second]);
    let shared = a.pattern.tree.overlap(&b.pattern.tree)?;
    let (a_is_inside, b_is_inside) =
        (b.pattern.tree.contains(&a.pattern.tree), a.pattern.tree.contains(&b.pattern.tree));
    let is_nested = a_is_inside || b_is_inside;
    let scalar = bare_scalar(a.pattern).filter(|_| bare_scalar(b.pattern).is_some());
    let has_one_result =
        a.variant() == b.variant() && a.pattern.bindings().is_empty() && b.pattern.bindings().is_empty();
    let ruling = match (a.owner, b.owner) {
        _ if a_is_inside && b_is_inside => Ruling::Doubled,
        _ if is_nested && table.options.narrowest_first.is_some() => Ruling::Narrower,
        _ if table.kind != Kind::External || matches!(scalar, Some(Scalar::Integer | Scalar::Char)) => {
            Ruling::Doubled
        }
        (None, Some(_)) if b_is_inside && !means_the_rest(a.pattern) => Ruling::AllRejected,
        _ if is_nested && scalar.is_some() && !has_one_result => Ruling::NarrowerUnasked,
        _ if is_nested => Ruling::Narrower,
        _ if has_one_result => return None,
        (None, _) => Ruling::Rejected,
        _ => Ruling::Partial,
    };
    let swaps = b_is_inside && matches!(ruling, Ruling::Narrower | Ruling::NarrowerUnasked);
    let (first, second) = if swaps { (second, first) } else { (first, second) };
    Some(Overlap { first, second, shared, ruling })
}

/// What a pattern holds that is nothing but a literal or a range.
fn bare_scalar(pattern: &Pattern) -> Option<Scalar> {
    match (&pattern.tree, &pattern.external()?.syntax) {
        (Tree::Range(scalar, ..), Pat::Lit(_) | Pat::Range(_)) => Some(*scalar),
        _ => None,
    }
}

/// Whether a pattern stands for many values only through `_` or `..`. Like a fallback, it then means
/// those that no narrower row takes, whereas a range or `|` names each of its values.
fn means_the_rest(pattern: &Pattern) -> bool {
    let has_hole = |tree: &Tree| matches!(tree, Tree::Any | Tree::Sequence(Sequence { back: Some(_), .. }));
    let names_many = |tree: &Tree| match tree {
        Tree::Range(_, low, high) => low != high,
        Tree::Text(text) => !text.starts_with('"') && text.contains(".."),
        tree => matches!(tree, Tree::Either(_)),
    };
    pattern.tree.has(&has_hole) && !pattern.tree.has(&names_many)
}

/// The positions of the claims that can match, in the order to try them.
pub(super) fn order(claims: &[Claim<'_>], overlaps: &[Overlap], table: &Declaration) -> Vec<usize> {
    let mut narrower: Vec<Vec<usize>> = vec![Vec::new(); claims.len()];
    let mut is_done: Vec<bool> = vec![false; claims.len()];
    for overlap in overlaps {
        match overlap.ruling {
            Ruling::Narrower | Ruling::NarrowerUnasked => narrower[overlap.second].push(overlap.first),
            Ruling::AllRejected => is_done[overlap.second] = true,
            Ruling::Doubled | Ruling::Rejected | Ruling::Partial => {}
        }
    }
    // Rows that cross inside a wider one keep the order that they would have without it.
    for inner in &mut narrower {
        let ranked: BinaryHeap<(usize, usize)> =
            inner.iter().map(|at| (rank(claims[*at], table), *at)).collect();
        *inner = ranked.into_sorted_vec().into_iter().map(|(_, at)| at).collect();
    }
    let mut ranks: [Vec<usize>; 8] = Default::default();
    for (position, claim) in claims.iter().enumerate() {
        ranks[rank(*claim, table)].push(position);
    }
    let mut order: Vec<usize> = Vec::new();
    for position in ranks.concat() {
        place(position, &narrower, &mut is_done, &mut order);
    }
    order
}

fn place(claim: usize, narrower: &[Vec<usize>], is_done: &mut [bool], order: &mut Vec<usize>) {
    if !std::mem::replace(&mut is_done[claim], true) {
        narrower[claim].iter().for_each(|inner| place(*inner, narrower, is_done, order));
        order.push(claim);
    }
}

/// A rejection that must be tested before all rows, and the rows that win over it.
pub(crate) struct Veto<'t> {
    pub(crate) rejected: &'t Pattern,
    pub(crate) spared: Vec<&'t Pattern>,
}

/// A rejection stands behind the rows that win over it, and so may end up behind one that does not.
/// No order of plain arms mends that in every case.
pub(super) fn vetoes<'t>(ordered: &[Claim<'t>]) -> Vec<Veto<'t>> {
    let mut vetoes: Vec<Veto<'t>> = Vec::new();
    for (position, Claim { owner, pattern: rejected }) in ordered.iter().enumerate() {
        if owner.is_some() || rejected.is_fallback() {
            continue;
        }
        let reach = rejected.tree.blurred();
        let rows =
            ordered[..position].iter().filter(|claim| claim.owner.is_some()).map(|claim| claim.pattern);
        let (spared, others): (Vec<&Pattern>, Vec<&Pattern>) = rows
            .filter(|row| reach.overlap(&row.tree.blurred()).is_some())
            .partition(|row| row.is_plain() || rejected.tree.contains(&row.tree));
        if !others.is_empty() {
            vetoes.push(Veto { rejected, spared });
        }
    }
    vetoes
}

/// The order of patterns that no ruling relates, which matters where they hold constants: values,
/// then patterns that test something, then the rest. Within a rank, the enum's order holds.
fn rank(Claim { owner, pattern }: Claim<'_>, table: &Declaration) -> usize {
    let is_row = usize::from(owner.is_some());
    let nests = table.options.narrowest_first.is_some();
    let tests_nothing = match &pattern.tree {
        Tree::Named(_, fields) => fields.matches_all(),
        tree => tree.matches_all(),
    };
    match table.kind {
        _ if pattern.is_fallback() => 7,
        _ if pattern.is_plain() => 2 - is_row,
        Kind::External if owner.is_none() && !nests && !means_the_rest(pattern) => 0,
        Kind::External if tests_nothing => 5 + is_row,
        Kind::External => 3 + is_row,
        _ if !nests => 2 - is_row,
        _ if pattern.bounds().is_some() => 3,
        _ => 4,
    }
}
