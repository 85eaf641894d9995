use crate::support::run;

#[test]
fn no_arguments_list_the_names() {
    run("plugins", &[]).prints(&["upper", "word-count", "reverse"]);
}

#[test]
fn a_name_picks_a_handler_from_another_crate() {
    run("plugins", &["upper", "one two"]).prints(&["ONE TWO"]);
    run("plugins", &["Word-Count", "one two", "three"]).prints(&["3"]);
}

#[test]
fn the_open_variant_holds_a_handler_that_the_enum_cannot_name() {
    run("plugins", &["REVERSE", "one", "two"]).prints(&["two one"]);
}
