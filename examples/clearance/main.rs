//! Maps the statuses of three outside services to our own, and runs the handler for each.

mod desks;
mod input;
mod services;

use std::env;
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use dispatch_core::dispatch_enum;
use dispatch_examples::{Fallible, report, run};

use crate::desks::{Archive, Intake, Release, Review};
use crate::input::Record;
use crate::services::{InsurerStatus, MakerStatus, Service};

const USAGE: &str = "usage: clearance [FILE | -]
Reads `service,status` lines from FILE, from standard input, or from a built-in sample.";

#[dispatch_enum]
trait Desk {
    /// Does the work that a status calls for, and says what that was.
    fn handle(&mut self, from: Service) -> String;
}

/// `Clearance` is our own status, and `Desks` holds the handler for each.
#[dispatch_enum(Desk, kind(Clearance), set(Desks, derive(Default)))]
#[mapping(insurer: InsurerStatus, two_way)]
#[mapping(maker: MakerStatus, two_way)]
#[mapping(broker: str, rename_all = "lowercase", ignore_case)]
enum AnyDesk {
    #[mapping(insurer = Submitted, maker = Pending, broker = "created" | "new")]
    Created(Intake),
    #[mapping(insurer = ApprovedByCustomer, maker = Granted)]
    Approved(Release),
    #[mapping(insurer = Failure | Withdrawn, maker = Error, broker = "rejected" | "denied")]
    Rejected(Review),
    #[mapping(insurer = Ended, maker = Expired | Revoked)]
    Closed(Archive),
}

fn understand(record: Record<'_>) -> Fallible<(Service, Clearance)> {
    let [service, status] = record?;
    let service: Service = service.parse()?;
    let clearance = match service {
        Service::Insurer => Clearance::from_insurer(status.parse()?),
        Service::Maker => Clearance::from_maker(status.parse()?),
        Service::Broker => Clearance::try_from_broker(status)?,
    };
    Ok((service, clearance))
}

fn process(record: Record<'_>, desks: &mut Desks) -> Fallible<String> {
    let (service, clearance) = understand(record)?;
    let work = desks.handle(clearance, service);
    let reply = match service {
        Service::Insurer => clearance.to_insurer().to_name(),
        Service::Maker => clearance.to_maker().to_name(),
        Service::Broker => clearance.to_broker(),
    };
    Ok(format!("{service} -> {clearance:?}: {work}; reply {reply}"))
}

fn process_all(out: &mut dyn Write) -> Fallible {
    let arguments: Vec<OsString> = env::args_os().skip(1).collect();
    let text = match arguments.as_slice() {
        [] => include_str!("sample.csv").to_owned(),
        [path] => input::read(path.as_ref())?,
        _ => return Err(USAGE.into()),
    };
    let mut desks = Desks::default();
    let mut bad_lines: usize = 0;
    for (number, record) in input::records(&text, |record| understand(record).is_ok()) {
        match process(record, &mut desks) {
            Ok(summary) => writeln!(out, "{summary}")?,
            Err(error) => {
                report(format_args!("line {number}: {error}"));
                bad_lines += 1;
            }
        }
    }
    match bad_lines {
        0 => Ok(()),
        1 => Err("1 line was not processed".into()),
        _ => Err(format!("{bad_lines} lines were not processed").into()),
    }
}

fn main() -> ExitCode {
    run(USAGE, process_all)
}
