use crate::support::run;

#[test]
fn a_code_or_a_name_in_any_case_picks_the_method() {
    for (keys, receipt) in [
        (["1", "CARD"], "card: charged 1030 EUR cents to the card ending in 4242"),
        (["2", "Transfer"], "transfer: requested 1010 EUR cents with the reference PAY-A-1"),
        (["3", "wallet"], "wallet: took 1000 EUR cents, which leaves 4000"),
    ] {
        for key in keys {
            run("payments", &[key]).prints(&[receipt]);
        }
    }
}

#[test]
fn only_the_chosen_method_is_built() {
    run("payments", &["card", "--account", "A-2"]).fails_with("cannot pay by card: the account has no card");
    run("payments", &["wallet", "--account", "A-2", "--cents", "100"])
        .prints(&["wallet: took 100 EUR cents, which leaves 200"]);
}

#[test]
fn bad_options_are_errors() {
    run("payments", &["2", "--currency", "usd"]).fails_with(r#"it takes EUR, not "USD""#);
    run("payments", &["2", "--account", "A-9"]).fails_with(r#"there is no account "A-9""#);
    run("payments", &["3", "--cents", "4294967295"]).fails_with("the wallet holds only 5000 cents");
    run("payments", &["3", "--cents", "0"]).fails_with(r#"--cents "0": "#);
    run("payments", &["3", "--cents"]).fails_with("usage: ");
}

#[test]
fn no_arguments_list_the_methods() {
    let listing = run("payments", &[]).out;
    assert!(
        listing
            .starts_with("card or 1: fee 30 cents\ntransfer or 2: fee 10 cents\nwallet or 3: fee 0 cents\n")
    );
}
