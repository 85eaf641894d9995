const GONE: u16 = 410;

#[derive(dispatch_core::EnumMapping)]
#[mapping(http: u16, by_discriminant, no_from, derive(Serialize, Deserialize))]
pub enum Outcome {
    Created = 200 + 1,
    #[mapping(http = GONE | 500..=599)]
    Failed,
}
