//! One handler for each of our statuses.

use crate::Desk;
use crate::services::Service;

#[derive(Default)]
pub struct Intake {
    opened: usize,
}

impl Desk for Intake {
    fn handle(&mut self, _from: Service) -> String {
        self.opened += 1;
        format!("opened case {}", self.opened)
    }
}

#[derive(Default)]
pub struct Release;

impl Desk for Release {
    fn handle(&mut self, from: Service) -> String {
        format!("released the car's data on the {from}'s word")
    }
}

#[derive(Default)]
pub struct Review {
    queue: Vec<Service>,
}

impl Desk for Review {
    fn handle(&mut self, from: Service) -> String {
        self.queue.push(from);
        format!("queued for review at place {}", self.queue.len())
    }
}

#[derive(Default)]
pub struct Archive;

impl Desk for Archive {
    fn handle(&mut self, _from: Service) -> String {
        "archived the case".to_owned()
    }
}
