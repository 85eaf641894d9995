//! The first stage: what an enum decides without its traits.

pub(crate) mod conversions;
pub(crate) mod each;
pub(crate) mod has_kind;
pub(crate) mod kind;
pub(crate) mod payload;
mod payload_bounds;
pub(crate) mod set;
mod wrapper;

use proc_macro2::TokenStream;
use syn::ItemEnum;

use self::conversions::Conversion;
use self::each::EachMacro;
use self::has_kind::HasKind;
use self::kind::Kind;
use self::payload::Payloads;
use self::set::Set;
use super::code::ImplHeader;
use crate::parse::cfg::Cfg;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;

pub(crate) struct Declarations {
    /// The user's enum, as the compiler is to see it.
    pub(crate) wrapper: ItemEnum,
    /// For impls on the wrapper.
    pub(crate) header: ImplHeader,
    pub(crate) allows: TokenStream,
    pub(crate) conversions: Vec<Conversion>,
    pub(crate) kind: Option<Kind>,
    pub(crate) has_kind: Option<HasKind>,
    pub(crate) each: Option<EachMacro>,
    pub(crate) payloads: Option<Payloads>,
    pub(crate) set: Option<Set>,
}

/// `refused_helpers` are the names of attributes that have been reported, and must leave the enum.
pub(crate) fn declarations(
    item: ItemEnum,
    options: &Options,
    wrapper: &Wrapper,
    refused_helpers: &[&str],
    cfg: &mut Cfg,
) -> Declarations {
    let conversions = conversions::conversions(options, wrapper);
    let mut item = wrapper::written_out(item, wrapper);
    item = wrapper::without_helpers(item, options, wrapper, refused_helpers, cfg);
    let may_go_unused = options.plain.is_none() || options.set.is_some();
    if options.kind.is_some() && may_go_unused {
        item = wrapper::never_dead(item, &conversions);
    }
    Declarations {
        wrapper: item,
        header: ImplHeader::new(wrapper.ty(), &wrapper.generics),
        allows: wrapper.allows_with(options),
        conversions,
        kind: options.kind.as_ref().map(|kind| kind::of_variants(kind, options, wrapper)),
        has_kind: options.kind.as_ref().map(|kind| has_kind::has_kind(kind, options, wrapper)),
        each: options.each.as_ref().map(|each| each::each_macro(each, options, wrapper)),
        payloads: payload::payloads(options, wrapper),
        set: options.set.as_ref().map(|set| set::set(set, wrapper)),
    }
}
