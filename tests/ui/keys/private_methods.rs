// Only this makes an error of the warning.
#![deny(deprecated)]
use dispatch_core::dispatch_enum;

pub struct App;

#[dispatch_enum(kind(pub Method), route(pub call))]
#[mapping(name: str, rename_all = "snake_case")]
impl App {
    pub fn delete(&self) {}
    fn delete_unchecked(&self) {}
    pub(crate) fn audit(&self) {}
    #[dispatch(skip)]
    fn skipped(&self) {}
    #[mapping(name = "meant")]
    fn with_a_row(&self) {}
    #[allow(deprecated)]
    fn allowed(&self) {}
}

#[dispatch_enum(kind(pub Hidden), route(pub run))]
impl App {
    fn all(&self) {}
    fn private(&self) {}
}

fn main() {}
