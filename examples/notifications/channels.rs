//! Handlers, each with its own dependencies and state. They describe a delivery and make none.

use crate::Notifier;

pub struct PhoneGateway {
    pub number: &'static str,
    pub credits: u32,
}

impl Notifier for PhoneGateway {
    fn send(&mut self, text: &str) -> Result<String, String> {
        self.credits = self.credits.checked_sub(1).ok_or("the phone gateway has no credits left")?;
        Ok(format!("text to {}: {text} (credits left: {})", self.number, self.credits))
    }
}

pub struct Mailer {
    pub recipient: &'static str,
    pub outbox: Vec<String>,
}

impl Notifier for Mailer {
    fn send(&mut self, text: &str) -> Result<String, String> {
        self.outbox.push(text.to_owned());
        Ok(format!("mail {} to {}: {text}", self.outbox.len(), self.recipient))
    }
}

#[derive(Default)]
pub struct Journal {
    entries: usize,
}

impl Notifier for Journal {
    fn send(&mut self, text: &str) -> Result<String, String> {
        self.entries += 1;
        Ok(format!("journal entry {}: {text}", self.entries))
    }
}
