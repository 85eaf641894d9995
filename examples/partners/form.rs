//! What a traveller asks for.

use std::fmt::{self, Display, Formatter};

pub struct Form {
    pub from: String,
    pub to: String,
    pub seats: u8,
}

impl Form {
    pub fn parse(from: &str, to: &str, seats: &str) -> Result<Self, String> {
        let seats: u8 = seats.parse().map_err(|error| format!("seats {seats:?}: {error}"))?;
        Ok(Self { from: from.trim().to_uppercase(), to: to.trim().to_uppercase(), seats })
    }

    pub fn validate(&self) -> Result<(), &'static str> {
        match self.seats {
            _ if self.from == self.to => Err("the trip starts where it ends"),
            1..=9 => Ok(()),
            _ => Err("a booking is for 1 to 9 seats"),
        }
    }

    pub fn stays_within(&self, places: &[&str]) -> bool {
        places.contains(&self.from.as_str()) && places.contains(&self.to.as_str())
    }
}

impl Display for Form {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} to {} for {}", self.from, self.to, self.seats)
    }
}
