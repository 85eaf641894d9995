use std::collections::BTreeSet;
use std::io::Write;
use std::process::Stdio;

use crate::support::{CLEARANCE_BUILD, Run, example, field, run};

const REJECTED: &str = "insurer -> Rejected: queued for review at place 1; reply Failure";
const CREATED: &str = "broker -> Created: opened case 1; reply created";

fn feed(input: impl AsRef<[u8]>) -> Run {
    let mut command = example("clearance", &["-"]);
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    child.wait_with_output().unwrap().into()
}

#[test]
fn the_sample_runs_by_default_and_as_a_file() {
    for arguments in [&[][..], &["clearance/sample.csv"]] {
        run("clearance", arguments).prints(&[
            "insurer -> Created: opened case 1; reply Submitted",
            "maker -> Created: opened case 2; reply Pending",
            "insurer -> Approved: released the car's data on the insurer's word; reply ApprovedByCustomer",
            "broker -> Approved: released the car's data on the broker's word; reply approved",
            REJECTED,
            "broker -> Rejected: queued for review at place 2; reply rejected",
            "maker -> Closed: archived the case; reply Expired",
        ]);
    }
}

#[test]
fn the_way_a_file_was_saved_changes_nothing() {
    for text in [
        "insurer,Withdrawn\nbroker,new",
        "\u{feff}Service,Status\r\n\r\n  INSURER ,\twithdrawn\u{a0}\r\n \r\nBroker,NEW\r\n",
        "sep=,\nStatus,note,,Service\nWithdrawn,\"late, again\",,insurer\nnew,,,broker\n",
        "# today\rinsurer\tWithdrawn\rbroker\tnew\r",
        "\"insurer\";\"Withdrawn\";\n;;\n\"broker\";\"new\";\n",
    ] {
        feed(text).prints(&[REJECTED, CREATED]);
    }
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let units = "\u{feff}insurer,Withdrawn\r\nbroker,new\r\n".encode_utf16();
        feed(units.flat_map(bytes).collect::<Vec<u8>>()).prints(&[REJECTED, CREATED]);
    }
    feed("").prints(&[]);
}

#[test]
fn lines_above_the_header_are_skipped() {
    for title in
        ["Clearances, May", "Insurer", "Partner,Case\n", "Report\nmade;today;by;us\n\nInsurer,Broker"]
    {
        feed(format!("{title}\nstatus,service\nWithdrawn,insurer\nnew,broker")).prints(&[REJECTED, CREATED]);
    }
    feed(b"Pr\xfcfung\nservice,status\nbank,new").fails_with(r#"line 3: unknown value "bank""#);
    feed("Clearances\nbroker,new").fails_with(r#"line 1: unknown value "Clearances""#);
}

#[test]
fn records_above_a_header_are_not_taken_for_a_title() {
    feed("insurer,Withdrawn\nstatus,service\nnew,broker").prints(&[REJECTED, CREATED]);
    feed("maker,Lost\ninsurer,Withdrawn\nservice,status").fails_with(r#"line 1: unknown value "Lost""#);
    feed("service,status\nmaker,Lost\nservice,status").fails_with(r#"line 2: unknown value "Lost""#);
}

#[test]
fn bad_lines_are_named_and_the_others_run() {
    let result = feed(
        b"insurer,Withdrawn\r\n\r\nmaker,Lost\nbank,new\nbroker,\n,new\nbroker,ferm\xe9\na,b,c\nbroker,new",
    );
    assert_eq!(result.out, format!("{REJECTED}\n{CREATED}\n"));
    for message in [
        r#"line 3: unknown value "Lost" for `MakerStatus` in table `name`; accepted: "Pending", "Granted", "#,
        r#"line 4: unknown value "bank" for `Service` in table `name`; accepted: "insurer", "maker", "broker""#,
        r#"line 5: unknown value "" for `Clearance` in table `broker`; accepted: "created", "new", "#,
        r#"line 6: unknown value "" for `Service`"#,
        "line 7: not text in UTF-8",
        "line 8: expected 2 fields, found 3",
        "error: 6 lines were not processed",
    ] {
        result.fails_with(message);
    }
}

#[test]
fn input_that_cannot_be_read_names_the_cause() {
    run("clearance", &["missing.csv"]).fails_with("cannot read missing.csv: ");
    run("clearance", &["a.csv", "b.csv"]).fails_with("usage: ");
    feed("m\0a\0k\0e\0r\0").fails_with("UTF-16 with a byte-order mark");
    feed(b"\xff\xfem").fails_with("line 1: not text");
}

#[test]
fn it_builds_only_our_crates_and_what_they_need() {
    let mut built: BTreeSet<&str> =
        CLEARANCE_BUILD.iter().filter_map(|artifact| field(artifact, "name")).collect();
    built.remove("build-script-build");
    let ours = [
        "clearance",
        "dispatch_examples",
        "dispatch_core",
        "dispatch_macros",
        "dispatch_macros_dispatch",
        "dispatch_macros_mapping",
        "dispatch_macros_support",
    ];
    let needed = ["heck", "proc_macro2", "quote", "syn", "unicode_ident"];
    assert_eq!(built, ours.into_iter().chain(needed).collect());
}
