//! Whatever describes a table agrees with what it does, also where patterns nest.

use dispatch_core::EnumMapping;
use dispatch_core::hook::{Description, Key};

trait Described {
    const DESCRIPTION: &Description;
}

macro_rules! described {
    (target: $target:ty, table: $table:ty, $($rest:tt)*) => {
        impl Described for $target {
            const DESCRIPTION: &Description = <$table>::DESCRIPTION;
        }
    };
}

fn holds(keys: &[Key], number: i8) -> bool {
    keys.iter().any(|key| match *key {
        Key::Number(own) => own == number.into(),
        Key::Range(low, high) => (low..=high).contains(&number.into()),
        _ => false,
    })
}

/// Holds `t_values` and the hook's description against the way in, for every number.
macro_rules! assert_agrees {
    ($name:ident) => {
        for number in i8::MIN..=i8::MAX {
            let found = $name::try_from_t(number).ok();
            for (variant, entry) in $name::ALL.iter().zip($name::DESCRIPTION.entries) {
                let leads_here = found.as_ref() == Some(variant);
                let listed = variant.t_values().iter().filter(|own| **own == number).count();
                assert_eq!(listed, usize::from(leads_here), "{number} in the values of {variant:?}");
                assert_eq!(holds(entry.accepts, number), leads_here, "{number} in the entry of {variant:?}");
            }
            assert!(
                !(holds($name::DESCRIPTION.rejects, number) && found.is_some()),
                "{number} in the rejects"
            );
        }
    };
}

#[test]
fn a_range_is_listed_without_the_literals_inside_it() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(all, t: i8, narrowest_first, reject = 18 | 30..40, values, derive(described))]
    enum Reply {
        #[mapping(t = -20..=50 | 0)]
        Wide,
        #[mapping(t = 4 | 32..=33 | 49..=50)]
        Narrow,
    }
    assert_agrees!(Reply);
    assert_eq!(
        Reply::try_from_t(18).unwrap_err().to_string(),
        "unknown value 18 for `Reply` in table `t`; accepted: -20..=-1, 1..=3, 5..=17, 19..=29, 40..=48, 0, 4, 32..=33, 49..=50"
    );
}

#[test]
fn a_range_is_listed_without_the_constants_inside_it() {
    const FIRST: i8 = -128;
    const LOW: i8 = -5;
    const HIGH: i8 = 9;
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(all, t: i8, narrowest_first, reject = LOW..=HIGH | 100, values, derive(described))]
    enum Reply {
        #[mapping(t = -128..=127)]
        Wide,
        #[mapping(t = FIRST | HIGH | 1..4 | i8::MAX)]
        Narrow,
    }
    assert_agrees!(Reply);
    assert_eq!(Reply::DESCRIPTION.rejects, [Key::Range(-5, 0), Key::Range(4, 8), Key::Number(100)]);
    assert!(Reply::try_from_t(0).unwrap_err().to_string().ends_with(", less what the table rejects"));
}

#[test]
fn a_message_does_not_offer_what_reject_takes_from_a_pattern() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(code: Option<u16>, reject = Some(400..=599))]
    enum Reply {
        #[mapping(code = None | Some(_))]
        Fine,
    }
    assert_eq!(
        Reply::try_from_code(Some(500)).unwrap_err().to_string(),
        "unknown value Some(500) for `Reply` in table `code`; accepted: None, Some(_), less what the table rejects"
    );
}

#[test]
fn a_hidden_variant_is_accepted_but_not_offered() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(flag: str, rename_all = "lowercase", derive(described), code: u8)]
    enum Format {
        Json,
        #[mapping(hide(flag, code), code = 1)]
        Legacy,
    }
    assert_eq!(Format::try_from_flag("legacy").unwrap().to_flag(), "legacy");
    assert!(Format::try_from_flag("xml").unwrap_err().to_string().ends_with(r#"accepted: "json""#));
    assert!(Format::try_from_code(2).unwrap_err().to_string().ends_with("accepted: only hidden values"));
    assert_eq!(
        Format::DESCRIPTION.entries.iter().map(|entry| entry.hidden).collect::<Vec<_>>(),
        [false, true]
    );
    let legacy = Format::TABLES[0].rows()[1];
    assert_eq!((legacy.variant(), legacy.accepts().len(), legacy.output().is_some()), ("Legacy", 1, true));
}
