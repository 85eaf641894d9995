use crate::support::run;

#[test]
fn the_first_partner_that_accepts_takes_the_form() {
    run("partners", &[]).prints(&["rail: BER to PAR for 1, 60 EUR, reference ticket/BER/PAR"]);
    run("partners", &["--any", "ber", "lis"])
        .prints(&["budget-air: BER to LIS for 1, 90 EUR, reference BUD-BERLIS"]);
    run("partners", &["--any", "AMS", "NYC"]).fails_with("no partner offers AMS to NYC for 1");
}

#[test]
fn one_type_serves_two_keys() {
    run("partners", &["budget-air", "BER", "PAR", "2"])
        .prints(&["budget-air: BER to PAR for 2, 180 EUR, reference BUD-BERPAR"]);
    run("partners", &["Ocean-Air", "BER", "PAR", "2"])
        .prints(&["ocean-air: BER to PAR for 2, 840 EUR, reference OCE-BERPAR"]);
}

#[test]
fn shared_steps_wrap_every_partner() {
    for partner in ["rail", "budget-air", "ocean-air"] {
        let log = run("partners", &[partner]).err;
        assert!(log.starts_with("booking BER to PAR for 1\nbooked in "), "{log}");
        run("partners", &[partner, "BER", "PAR", "0"]).fails_with("1 to 9 seats");
        run("partners", &[partner, "BER", "ber"]).fails_with("starts where it ends");
        run("partners", &[partner, "BER", "OSL"]).fails_with("does not offer BER to OSL");
    }
}
