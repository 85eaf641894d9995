//! One key serves two traits, and shared steps wrap each handler's own.

mod carriers;
mod form;

use std::io::Write;
use std::process::ExitCode;
use std::time::Instant;

use dispatch_core::dispatch_enum;
use dispatch_examples::{Fallible, report, run_with_arguments};

use crate::carriers::{Airline, Railway};
use crate::form::Form;

const USAGE: &str = "usage: partners [(PARTNER | --any) [FROM TO [SEATS]]]";

#[dispatch_enum]
trait Search {
    fn accepts(&self, form: &Form) -> bool;
    fn price(&self, form: &Form) -> u32;
}

#[dispatch_enum]
trait Booking: Search {
    /// The one step that differs between partners. It returns the booking's reference.
    fn reserve(&self, form: &Form) -> String;

    /// Validates, logs and times a reservation.
    fn book(&self, form: &Form) -> Result<String, String> {
        form.validate()?;
        if !self.accepts(form) {
            return Err(format!("this partner does not offer {form}"));
        }
        report(format_args!("booking {form}"));
        let start = Instant::now();
        let reference = self.reserve(form);
        report(format_args!("booked in {:?}", start.elapsed()));
        Ok(reference)
    }
}

#[dispatch_enum(Search, Booking, kind(Partner), set(Partners))]
#[mapping(name: str, rename_all = "kebab-case", ignore_case, trim, derive(FromStr, Display))]
enum AnyPartner {
    Rail(Railway),
    BudgetAir(Airline),
    OceanAir(Airline),
}

static PARTNERS: Partners = Partners {
    rail: Railway { stations: &["AMS", "BER", "PAR"] },
    budget_air: Airline { code: "BUD", airports: &["BER", "LIS", "PAR"], fare: 90 },
    ocean_air: Airline { code: "OCE", airports: &["BER", "LIS", "NYC", "PAR"], fare: 420 },
};

fn travel(arguments: &[&str], out: &mut dyn Write) -> Fallible {
    let (key, trip) = arguments.split_first().unwrap_or((&"--any", &[]));
    let chosen: Option<Partner> = if *key == "--any" { None } else { Some(key.parse()?) };
    let form = match *trip {
        [] => Form::parse("BER", "PAR", "1")?,
        [from, to] => Form::parse(from, to, "1")?,
        [from, to, seats] => Form::parse(from, to, seats)?,
        _ => return Err(USAGE.into()),
    };
    let partner = chosen
        .or_else(|| Partner::ALL.into_iter().find(|&partner| PARTNERS.accepts(partner, &form)))
        .ok_or_else(|| format!("no partner offers {form}"))?;
    let reference = PARTNERS.book(partner, &form)?;
    Ok(writeln!(out, "{partner}: {form}, {} EUR, reference {reference}", PARTNERS.price(partner, &form))?)
}

fn main() -> ExitCode {
    run_with_arguments(USAGE, travel)
}
