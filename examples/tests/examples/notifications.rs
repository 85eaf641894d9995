use crate::support::run;

#[test]
fn a_level_picks_a_handler_and_the_journal_takes_the_rest() {
    run("notifications", &[]).prints(&[
        "ERROR text to +1-202-555-0100: the disk is full (credits left: 1)",
        "WARN  mail 1 to ops@example.com: the disk is full",
        "INFO  journal entry 1: the disk is full",
        "DEBUG journal entry 2: the disk is full",
        "TRACE journal entry 3: the disk is full",
    ]);
    run("notifications", &["--level", "warn", "hi"]).prints(&["mail 1 to ops@example.com: hi"]);
    run("notifications", &["--level", "loud"]).fails_with("accepted: ERROR, WARN, INFO, DEBUG, TRACE");
}

#[test]
fn one_handler_serves_several_names_and_keeps_its_state() {
    for name in ["phone", "SMS", "Pager"] {
        run("notifications", &[name, "a", "b"]).prints(&[
            "text to +1-202-555-0100: a (credits left: 1)",
            "text to +1-202-555-0100: b (credits left: 0)",
        ]);
    }
    run("notifications", &["sms", "a", "b", "c"]).fails_with("no credits left");
}

#[test]
fn a_message_can_go_to_all() {
    run("notifications", &["--all", "hi"]).prints(&[
        "text to +1-202-555-0100: hi (credits left: 1)",
        "mail 1 to ops@example.com: hi",
        "journal entry 1: hi",
    ]);
}
