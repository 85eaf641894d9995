//! The last stop of the relay: reads back what the enum and the traits have written.

use proc_macro2::{Ident, TokenStream};
use syn::ItemEnum;

use crate::parse::cfg::Cfg;
use crate::parse::listed::Listed;
use crate::parse::options::Options;
use crate::parse::traits::Trait;
use crate::parse::wrapper::Wrapper;
use crate::syntax::macros::{group_contents, misuse};
use support::diagnostics::Errors;

/// An enum at the end of the chain.
pub(crate) struct Arrival {
    pub(crate) options: Options,
    pub(crate) wrapper: Wrapper,
    pub(crate) descriptions: Vec<Description>,
    /// The traits that were listed too, but have no hidden macro.
    pub(crate) unannotated: Vec<Listed>,
}

/// A listed trait, with what its hidden macro says of it.
pub(crate) struct Description {
    pub(crate) listed: Listed,
    pub(crate) imports: TokenStream,
    pub(crate) declared: Trait,
    /// The name of the foreign trait that it stands for.
    pub(crate) remote: Option<Ident>,
}

pub(crate) fn receive(input: TokenStream, errors: &mut Errors) -> syn::Result<Arrival> {
    let groups = group_contents(input);
    let [options, item, appended @ ..] = groups.as_slice() else { return Err(misuse()) };
    // The first stage has reported the mistakes in the options and the enum, and has left no `cfg`.
    let mut already_reported = Errors::default();
    let mut cfg = Cfg::default();
    let options = Options::parse(options.clone(), &mut already_reported);
    let item: ItemEnum = syn::parse2(item.clone())?;
    let wrapper = Wrapper::parse(&item, &options, &mut cfg, &mut already_reported).ok_or_else(misuse)?;

    let mut descriptions: Vec<Description> = Vec::new();
    let mut unannotated: Vec<Listed> = Vec::new();
    for (listed, description) in options.traits.iter().zip(appended) {
        match group_contents(description.clone()).as_slice() {
            [] => unannotated.push(listed.clone()),
            [imports, declared, remote] => descriptions.push(Description {
                listed: listed.clone(),
                imports: imports.clone(),
                declared: Trait::parse(declared.clone(), &mut cfg, errors)?,
                remote: syn::parse2(remote.clone())?,
            }),
            _ => return Err(misuse()),
        }
    }
    Ok(Arrival { options, wrapper, descriptions, unannotated })
}
