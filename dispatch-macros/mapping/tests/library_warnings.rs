//! The warnings about libraries. They are read from the expansion, which builds only beside those libraries.

use syn::{Attribute, Item, LitStr, Stmt};

/// The warnings for an enum that has no errors.
fn warnings(source: &str) -> Vec<String> {
    let expansion = dispatch_macros_mapping::derive(source.parse().unwrap());
    let mut notes = Vec::new();
    for item in syn::parse2::<syn::File>(expansion).unwrap().items {
        assert!(!matches!(item, Item::Macro(_)), "an error in {source}");
        let Item::Const(constant) = item else { continue };
        let syn::Expr::Block(block) = *constant.expr else { continue };
        if let Some(Stmt::Item(Item::Const(inner))) = block.block.stmts.first() {
            notes.extend(
                inner.attrs.iter().filter(|attribute| attribute.path().is_ident("deprecated")).map(note),
            );
        }
    }
    notes
}

fn note(deprecated: &Attribute) -> String {
    let assignment: syn::ExprAssign = deprecated.parse_args().unwrap();
    syn::parse2::<LitStr>(quote::ToTokens::to_token_stream(&assignment.right)).unwrap().value()
}

#[track_caller]
fn assert_warns(source: &str, parts: &[&str]) {
    let warnings = warnings(source);
    assert!(warnings.len() == 1 && parts.iter().all(|part| warnings[0].contains(part)), "{warnings:#?}");
}

#[track_caller]
fn assert_quiet(source: &str) {
    assert_eq!(warnings(source), [""; 0], "{source}");
}

#[test]
fn query_as_would_take_the_from_of_another_integer_table() {
    let source = |db: &str, proto: &str, last: &str| {
        format!(
            "#[mapping(db: i16, derive(Sqlx), {db})] #[mapping(proto: i32, {proto})]
             enum Status {{ #[mapping(db = 1, proto = 2)] Paid, #[mapping(db = 2, proto = {last})] Other }}"
        )
    };
    assert_warns(&source("", "", "0 | _"), &["`From<i32>`", "write `no_from` among the options of `proto`"]);
    assert_quiet(&source("", "no_from", "0 | _"));
    assert_quiet(&source("", "", "0"));
    assert_quiet(&source("newtype(Stored)", "", "0 | _"));
}

#[test]
fn query_as_would_take_the_from_string_of_another_table() {
    let source = |api: &str| {
        format!(
            "#[mapping(api: str, by_name, {api})] #[mapping(db: str, by_name, no_from, derive(Sqlx))]
             enum Status {{ Paid, #[mapping(api = _, db = _)] Other(String) }}"
        )
    };
    assert_warns(&source("derive(String)"), &["`From<String>`", "remove `String` from the derives of `api`"]);
    assert_quiet(&source(""));
}

#[test]
fn clap_would_take_the_from_of_another_table() {
    let source = |hook: &str, derives: &str| {
        format!(
            "#[mapping(hook: str, by_name, {hook})] #[mapping(flag: str, by_name, no_from, derive({derives}))]
             enum Status {{ Paid, #[mapping(hook = _, skip(flag))] Unknown }}"
        )
    };
    assert_warns(&source("", "FromStr"), &["`From<&str>`", "`no_from` among the options of `hook`"]);
    assert_warns(&source("no_from, derive(String)", "FromStr"), &["`From<String>`"]);
    assert_quiet(&source("no_from", "FromStr"));
    assert_quiet(&source("", "FromStr, ValueEnum"));
}

#[test]
fn a_default_would_come_back_as_another_variant() {
    let one_table = |sent: &str| {
        format!(
            "#[mapping(flag: str, by_name, derive(ValueEnum, Display))]
             enum Format {{ Json, #[mapping(to(flag = {sent:?}))] Old, #[mapping(flag = _)] Other(String) }}"
        )
    };
    assert_warns(&one_table("Json"), &["`Old` is displayed as \"Json\"", "reads as `Json`"]);
    assert_quiet(&one_table("New"));

    let two_tables = |flag: &str| {
        format!(
            "#[mapping(flag: str, rename_all = \"lowercase\", derive(ValueEnum), {flag})]
             #[mapping(label: str, by_name, to_only, derive(Display))]
             enum Format {{ Json, #[mapping(flag = _, label = _0)] Other(String) }}"
        )
    };
    assert_warns(&two_tables(""), &["`Json` is displayed as \"Json\"", "reads as `Other`"]);
    assert_quiet(&two_tables("ignore_case"));
}

#[test]
fn a_librarys_own_derive_is_compared_by_its_default_spelling() {
    let source = |attributes: &str, options: &str| {
        format!("{attributes} #[mapping(wire: str, {options})] enum Status {{ OnHold, Paid }}")
    };
    let kebab = "rename_all = \"kebab-case\"";
    for attributes in [
        "#[derive(serde::Deserialize)]",
        "#[derive(JsonSchema)]",
        "#[derive(ToSchema)]",
        "#[derive(sqlx::Type)]",
        "#[derive(diesel::types::Enum)] #[diesel(sql_type = Text)]",
        "#[derive(Enum)] #[diesel(sql_type = Text)]",
        "#[derive(postgres_types::FromSql)]",
        "#[derive(EnumString)]",
        "#[derive(strum::Display)]",
    ] {
        assert_quiet(&source(attributes, "by_name"));
        assert_warns(&source(attributes, kebab), &["does not read table `wire`"]);
    }
    assert_quiet(&source("#[derive(ValueEnum)]", kebab));
    assert_warns(&source("#[derive(ValueEnum)]", "by_name"), &["`derive(ValueEnum)`"]);
    assert_warns(&source("#[derive(JsonSchema)]", kebab), &["schemars 1"]);
    assert_warns(&source("#[derive(sqlx::Type)] #[repr(i32)]", "by_name"), &["`derive(Sqlx)`"]);
    assert_warns(&source("#[derive(Deserialize)]", "by_name, ignore_case"), &["`derive(Deserialize)`"]);
    assert_quiet(&source("#[derive(strum::Display)]", "by_name, ignore_case"));
    assert_quiet(&source("#[derive(Enum)]", kebab));
    assert_quiet(&source("#[derive(Enum)] #[diesel(sql_type = Text, rename_all = \"kebab-case\")]", kebab));
}

#[test]
fn an_alias_matters_only_to_a_derive_that_reads() {
    let source = |derive: &str| {
        format!(
            "#[derive({derive})] #[mapping(wire: str)] enum Status {{ #[mapping(wire = \"Paid\" | \"ok\")] Paid }}"
        )
    };
    assert_warns(&source("Deserialize"), &["does not read table `wire`"]);
    assert_quiet(&source("AsRefStr"));
}
