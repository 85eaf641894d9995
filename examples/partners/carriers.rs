//! The partners' own steps. `Airline` serves two keys, with different data.

use crate::form::Form;
use crate::{Booking, Search};

pub struct Railway {
    pub stations: &'static [&'static str],
}

impl Search for Railway {
    fn accepts(&self, form: &Form) -> bool {
        form.stays_within(self.stations)
    }

    fn price(&self, form: &Form) -> u32 {
        const FIRST_SEAT: u32 = 60;
        const FURTHER_SEAT: u32 = 30;
        FIRST_SEAT + FURTHER_SEAT * u32::from(form.seats.saturating_sub(1))
    }
}

impl Booking for Railway {
    fn reserve(&self, form: &Form) -> String {
        format!("ticket/{}/{}", form.from, form.to)
    }
}

pub struct Airline {
    pub code: &'static str,
    pub airports: &'static [&'static str],
    pub fare: u32,
}

impl Search for Airline {
    fn accepts(&self, form: &Form) -> bool {
        form.stays_within(self.airports)
    }

    fn price(&self, form: &Form) -> u32 {
        self.fare * u32::from(form.seats)
    }
}

impl Booking for Airline {
    fn reserve(&self, form: &Form) -> String {
        format!("{}-{}{}", self.code, form.from, form.to)
    }
}
