use crate::support::{Run, example, run};

fn with(variables: &[(&str, &str)], keys: &[&str]) -> Run {
    example("settings", keys).envs(variables.iter().copied()).output().unwrap().into()
}

#[test]
fn no_arguments_list_the_defaults() {
    run("settings", &[]).prints(&[
        "max-workers = 4     (APP_MAX_WORKERS, needs a restart)",
        "timeout     = 30    (APP_TIMEOUT)",
        "verbose     = false (APP_VERBOSE)",
        "format      = text  (APP_FORMAT)",
    ]);
}

#[test]
fn the_environment_overrides_a_default_with_a_value_of_its_type() {
    with(&[("APP_TIMEOUT", " 5")], &["Timeout"]).prints(&["timeout     = 5     (APP_TIMEOUT)"]);
    with(&[("APP_MAX_WORKERS", "many")], &[]).fails_with(r#"APP_MAX_WORKERS="many": invalid digit"#);
}

#[test]
fn a_setting_picks_the_implementation() {
    with(&[("APP_FORMAT", "JSON"), ("APP_VERBOSE", "True")], &["verbose", "format"])
        .prints(&[r#"{"verbose":true}"#, r#"{"format":"json"}"#]);
    with(&[("APP_FORMAT", "xml")], &[]).fails_with(r#"accepted: "text", "json""#);
}
