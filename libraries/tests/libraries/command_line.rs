use clap::builder::{PossibleValue, TypedValueParser};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{CommandFactory, Parser, ValueEnum, value_parser};
use clap_complete::{Shell, generate};
use dispatch_core::{EnumMapping, dispatch_enum};

use crate::stored::Silent;

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(flag: str, rename_all = "lowercase", ignore_case, trim, error = Silent, derive(ValueEnum, Display))]
#[allow(deprecated, reason = "`Bank` is no default")]
enum Provider {
    /// Cards, and wallets
    /// that hold them.
    ///
    /// This paragraph is for rustdoc.
    #[mapping(flag = "stripe" | "card")]
    Stripe,
    PayPal,
    /// Sends what means another variant.
    #[mapping(flag = "wire", to(flag = "stripe"))]
    Bank,
    #[mapping(skip(flag), to(flag = "internal"))]
    #[expect(dead_code)]
    Internal,
    #[mapping(hide(flag))]
    Legacy,
}

#[derive(Debug, Clone, PartialEq, EnumMapping)]
#[mapping(flag: str, rename_all = "lowercase", reject = "none", derive(clap::ValueEnum))]
enum Region<T: Default> {
    Eu,
    #[mapping(flag = "EU")]
    Union,
    Us(#[mapping(default)] T),
    #[mapping(flag = _)]
    Other(String),
}

struct Loud;

#[dispatch_enum(kind(Voice))]
#[mapping(flag: str, rename_all = "snake_case", derive(ValueEnum))]
enum AnyVoice {
    /// Shouts.
    VeryLoud(Loud),
}

#[derive(Debug, Parser)]
struct Arguments {
    #[arg(long, default_value_t = Provider::PayPal)]
    provider: Provider,
    #[arg(long, value_delimiter = ',')]
    regions: Vec<Region<u8>>,
    #[arg(long, ignore_case = true)]
    home: Option<Region<u8>>,
    #[arg(long)]
    voice: Option<Voice>,
}

fn parse(flag: &str, value: &str) -> Result<Arguments, clap::Error> {
    Arguments::try_parse_from(["pay", flag, value])
}

#[test]
fn accepts_exactly_what_the_table_does() {
    let inputs =
        ["stripe", "card", "paypal", "PayPal", " CARD\t", "wire", "pay-pal", "bank", "internal", "", "é"];
    for input in inputs {
        let expected = Provider::try_from_flag(input).ok();
        assert_eq!(parse("--provider", input).ok().map(|parsed| parsed.provider), expected, "{input:?}");
    }
    assert_eq!(parse("--provider", "paypal").unwrap().provider, Provider::PayPal);
}

#[test]
fn a_fallback_takes_the_rest() {
    let regions = parse("--regions", "eu,us,Mars").unwrap().regions;
    assert_eq!(regions, [Region::Eu, Region::Us(0), Region::Other("Mars".into())]);
    assert!(parse("--regions", "none").is_err());
}

#[test]
fn an_argument_may_ignore_case_where_its_table_does_not() {
    let home = |input| parse("--home", input).ok().and_then(|parsed| parsed.home);
    assert_eq!(home("US"), Some(Region::Us(0)));
    assert_eq!(home("EU"), Some(Region::Union));
    assert_eq!(home("Mars"), Some(Region::Other("Mars".into())));
    assert_eq!(home("NONE"), None);
}

#[test]
fn a_misspelt_value_gets_claps_own_tip() {
    let error = parse("--provider", "strpe").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidValue);
    assert_eq!(error.get(ContextKind::SuggestedValue), Some(&ContextValue::String("stripe".into())));
    let start = "error: invalid value 'strpe' for '--provider <PROVIDER>'\n  [possible values: stripe, paypal, wire]\n";
    assert!(error.to_string().starts_with(start), "{error}");
}

#[test]
fn a_hidden_value_is_accepted_and_never_offered() {
    assert_eq!(parse("--provider", "legacy").unwrap().provider, Provider::Legacy);
    assert!(!parse("--provider", "legacu").unwrap_err().to_string().contains("legacy"));
    assert!(!Arguments::command().render_long_help().to_string().contains("legacy"));
    for shell in [Shell::Bash, Shell::Fish, Shell::Zsh] {
        let mut script = Vec::new();
        generate(shell, &mut Arguments::command(), "pay", &mut script);
        assert!(!String::from_utf8(script).unwrap().contains("legacy"), "{shell}");
    }
}

#[test]
fn a_default_stays_its_variant_where_it_is_displayed_as_no_key() {
    #[derive(Debug, Clone, PartialEq, EnumMapping)]
    #[mapping(flag: str, rename_all = "lowercase", derive(ValueEnum, Display))]
    enum Format {
        #[mapping(flag = "old", to(flag = "new"))]
        Renamed,
        #[mapping(flag = _)]
        Other(String),
    }

    #[derive(Parser)]
    struct Arguments {
        #[arg(long, default_value_t = Format::Renamed)]
        format: Format,
    }

    Arguments::command().debug_assert();
    assert_eq!(Arguments::parse_from(["show"]).format, Format::Renamed);
    assert_eq!(Arguments::parse_from(["show", "--format", "new"]).format, Format::Other("new".into()));
}

/// The manual says this, and how to write a condition that holds for every spelling.
#[test]
fn conditions_compare_what_was_typed() {
    #[derive(Debug, Parser)]
    struct Arguments {
        #[arg(long, ignore_case = true)]
        provider: Provider,
        #[arg(long, required_if_eq("provider", "stripe"))]
        key: Option<u32>,
    }

    let asks_for_a_key = |provider| Arguments::try_parse_from(["pay", "--provider", provider]).is_err();
    assert_eq!(["stripe", "STRIPE", "card"].map(asks_for_a_key), [true, true, false]);
}

#[cfg(unix)]
#[test]
fn an_argument_that_is_not_utf8_is_refused() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let arguments = [OsStr::new("pay"), OsStr::new("--regions"), OsStr::from_bytes(b"e\xff")];
    assert_eq!(Arguments::try_parse_from(arguments).unwrap_err().kind(), ErrorKind::InvalidUtf8);
}

#[test]
fn a_default_goes_through_display() {
    assert_eq!(Arguments::parse_from(["pay"]).provider, Provider::PayPal);
}

#[test]
fn help_is_what_claps_own_derive_gives_for_the_same_names() {
    #[derive(Clone, ValueEnum)]
    enum ByClap {
        /// Cards, and wallets
        /// that hold them.
        #[value(alias = "card")]
        Stripe,
        Paypal,
        /// Sends what means another variant.
        Wire,
        #[value(hide = true)]
        Legacy,
    }

    let ours: Vec<PossibleValue> = value_parser!(Provider).possible_values().unwrap().collect();
    assert_eq!(ours, value_parser!(ByClap).possible_values().unwrap().collect::<Vec<_>>());

    let help = Arguments::command().render_long_help().to_string();
    assert!(help.contains("- stripe: Cards, and wallets that hold them\n"), "{help}");
    assert!(help.contains("[possible values: eu, EU, us]"), "{help}");
}

#[test]
fn completions_list_the_outgoing_values() {
    let script = |shell| {
        let mut script = Vec::new();
        generate(shell, &mut Arguments::command(), "pay", &mut script);
        String::from_utf8(script).unwrap()
    };
    assert!(script(Shell::Bash).contains(r#"compgen -W "stripe paypal wire""#));
    assert!(script(Shell::Fish).contains(r"very_loud\t'Shouts'"));
}

#[test]
fn works_on_a_kind() {
    assert_eq!(parse("--voice", "very_loud").unwrap().voice, Some(AnyVoice::from(Loud).kind()));
    assert!(parse("--voice", "very-loud").is_err());
}
