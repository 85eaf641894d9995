//! A table's entry in `TABLES`.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::plan::description::{DescribedOutput, DescribedRow, Description, Meaning, Value};
use crate::plan::signatures::Signatures;
use crate::type_syntax::TableType;

/// ```text
/// const __ROWS_wire: &[Row] = &[
///     Row::One("InReview", Str("in_review")),
///     Row::Many("Rejected", &[Str("rejected"), Str("denied")]),
/// ];
/// ```
pub(crate) fn rows(table: &Signatures, description: &Description<'_>) -> TokenStream {
    let name = &description.rows_constant;
    if let Some(keys) = &description.keys_constant {
        let variants = description.rows.iter().map(|row| &row.variant.name);
        return quote!(const #name: &[__::Row] = &__::rows(&[#(#variants),*], #keys););
    }
    let mut rows: Vec<TokenStream> = Vec::new();
    for described in &description.rows {
        if described.is_hidden {
            let row: TokenStream = row(table, described);
            rows.push(quote!(__::Row::Hidden(&#row)));
        } else if !described.is_empty() {
            rows.push(row(table, described));
        }
    }
    quote!(const #name: &[__::Row] = &[#(#rows),*];)
}

/// `.rejecting(&[Unsigned(418)])`
pub(crate) fn rejects(table: &Signatures, description: &Description<'_>) -> Option<TokenStream> {
    let rejects: Vec<TokenStream> = values(table, &description.rejects.listed);
    let cutting: Option<TokenStream> = description.rejects_cut_rows.then(|| quote!(.also_from_its_rows()));
    (!rejects.is_empty()).then(|| quote!(.rejecting(&[#(#rejects),*]) #cutting))
}

fn row(table: &Signatures, row: &DescribedRow<'_>) -> TokenStream {
    let name: &str = &row.variant.name;
    let accepts: Vec<TokenStream> = values(table, &row.accepts.listed);
    let output: TokenStream = match (&row.output, accepts.as_slice()) {
        (DescribedOutput::Missing, _) => return quote!(__::Row::In(#name, &[#(#accepts),*])),
        (DescribedOutput::FirstAccepted, [only]) => return quote!(__::Row::One(#name, #only)),
        (DescribedOutput::FirstAccepted, _) => return quote!(__::Row::Many(#name, &[#(#accepts),*])),
        (DescribedOutput::Other(output), _) => value(table, output),
        (DescribedOutput::Captured, _) => quote!(__::Fallback),
    };
    quote!(__::Row::OutAndIn(#name, &[#output #(, #accepts)*]))
}

fn values(table: &Signatures, values: &[Value]) -> Vec<TokenStream> {
    values.iter().map(|one| value(table, one)).collect()
}

/// A number of more than 64 bits has only its source.
fn value(table: &Signatures, Value { source, meaning }: &Value) -> TokenStream {
    let ty: &TokenStream = &table.ty;
    match (meaning, table.table_type) {
        (Meaning::CatchAll, _) => quote!(__::Fallback),
        (Meaning::Text(text), _) => quote!(__::Str(#text)),
        (Meaning::Number(number), TableType::Integer(known)) if known.bits <= 64 => {
            let number: TokenStream = number.tokens(Span::call_site());
            if known.signed { quote!(__::Signed(#number)) } else { quote!(__::Unsigned(#number)) }
        }
        (Meaning::Integer(number), TableType::Integer(known)) if known.bits <= 64 => {
            quote!(__::Integer::<#ty>::value(#number))
        }
        (Meaning::Number(number), TableType::Integer(alias)) if alias.is_alias() => {
            let number: TokenStream = number.tokens(Span::call_site());
            quote!(__::Integer::<#ty>::value_or(#number, #source))
        }
        (Meaning::Integer(number), TableType::Integer(alias)) if alias.is_alias() => {
            quote!(__::Integer::<#ty>::value_or(#number, #source))
        }
        _ => quote!(__::Source(#source)),
    }
}
