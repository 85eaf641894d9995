//! Every decision about the generated code, as plain data: the names and signatures, the arms in their
//! order, the way to look a value up, and what goes out.
//!
//! The tokens in a plan are leaves: names, types and single values. Putting them together is for `emit`,
//! which sees the plan and never the model.

pub(crate) mod arms;
pub(crate) mod constants;
mod context;
pub(crate) mod conversions;
pub(crate) mod description;
pub(crate) mod external;
pub(crate) mod hook;
pub(crate) mod integers;
pub(crate) mod listed_values;
pub(crate) mod owner;
pub(crate) mod positions;
pub(crate) mod reachability;
pub(crate) mod scalars;
pub(crate) mod signatures;
pub(crate) mod traits;
pub(crate) mod way_in;
pub(crate) mod way_out;

use proc_macro2::TokenStream;
use support::spans::{allows, allows_of_all};
use syn::Attribute;

use self::constants::Constants;
use self::context::Context;
use self::conversions::Conversion;
use self::description::Description;
use self::external::{Alias, Host};
use self::listed_values::ListedValues;
use self::owner::{AllVariants, Owner};
use self::positions::Positions;
use self::reachability::Reachability;
use self::signatures::Signatures;
use self::traits::Traits;
use self::way_in::WayIn;
use self::way_out::WayOut;
use crate::model::{Mapping, Table};
use crate::parse::table::Health;

pub(crate) struct Plan<'m> {
    /// The path of `dispatch-core`.
    pub(crate) root: &'m TokenStream,
    pub(crate) owner: Owner<'m>,
    pub(crate) all: Option<AllVariants<'m>>,
    pub(crate) tables: Vec<TablePlan<'m>>,
    /// How to find a variant's position, if a table goes out through an array.
    pub(crate) positions: Option<Positions<'m>>,
    /// The lints that the user allows on the enum or a variant.
    pub(crate) users_allows: TokenStream,
    /// The same, and `deprecated` if the enum or a variant is.
    pub(crate) allows: TokenStream,
}

/// One table. All but its `body` is what other code can see of it.
pub(crate) struct TablePlan<'m> {
    pub(crate) signatures: Signatures,
    pub(crate) conversions: Vec<Conversion<'m>>,
    pub(crate) traits: Traits<'m>,
    /// What backs the signatures. A table with a mistake has nothing here.
    pub(crate) body: Option<TableBody<'m>>,
}

pub(crate) struct TableBody<'m> {
    pub(crate) way_in: Option<WayIn<'m>>,
    pub(crate) way_out: Option<WayOut<'m>>,
    pub(crate) listed_values: Option<ListedValues<'m>>,
    pub(crate) description: Description<'m>,
    pub(crate) constants: Constants,
    pub(crate) alias: Option<Alias>,
    pub(crate) host: Option<Host>,
    pub(crate) reachability: Option<Reachability<'m>>,
}

pub(crate) fn plan<'m>(mapping: &'m Mapping<'m>) -> Plan<'m> {
    let positions: Positions<'m> = positions::plan(mapping);
    let mut tables: Vec<TablePlan<'m>> = Vec::new();
    for table in &mapping.tables {
        tables.push(plan_table(mapping, table, &positions));
    }
    let needs_positions: bool = tables.iter().any(goes_out_through_an_array);

    let mut attribute_lists: Vec<&[Attribute]> = vec![&mapping.input.attrs];
    for variant in &mapping.variants {
        attribute_lists.push(&variant.syntax.attrs);
    }
    Plan {
        root: &mapping.root,
        owner: Owner::new(mapping),
        all: AllVariants::new(mapping),
        tables,
        positions: needs_positions.then_some(positions),
        users_allows: attribute_lists.iter().copied().map(allows).collect(),
        allows: allows_of_all(&attribute_lists),
    }
}

fn plan_table<'m>(mapping: &'m Mapping<'m>, table: &'m Table, positions: &Positions<'m>) -> TablePlan<'m> {
    let context = Context::new(mapping, table);
    let signatures: Signatures = signatures::plan(&context);
    let is_sound: bool = table.declaration.health == Health::Sound;
    let body: Option<TableBody<'m>> = is_sound.then(|| TableBody {
        way_in: way_in::plan(&context),
        way_out: way_out::plan(&context, positions),
        listed_values: listed_values::plan(&context),
        description: description::plan(&context),
        constants: constants::plan(&context),
        alias: context.external.alias.clone(),
        host: context.external.host.clone(),
        reachability: reachability::plan(&context),
    });
    let conversions: Vec<Conversion<'m>> = conversions::plan(&context, &signatures);
    let traits: Traits<'m> = traits::plan(&context);
    TablePlan { signatures, conversions, traits, body }
}

fn goes_out_through_an_array(table: &TablePlan<'_>) -> bool {
    matches!(&table.body, Some(TableBody { way_out: Some(WayOut { array: Some(_), .. }), .. }))
}
