pub enum Event {
    Failed { reason: &'static str },
    Test,
}

#[derive(dispatch_core::EnumMapping)]
#[mapping(event: Event, reject = Test, no_from)]
#[mapping(wire: str, no_from)]
#[mapping(retry: bool, to_only)]
pub enum Outcome {
    #[mapping(event = Failed { reason }, retry = *tries < 3)]
    Failed {
        reason: String,
        #[mapping(default)]
        tries: u8,
    },
    #[mapping(wire = _, retry = false)]
    Other(String),
}
