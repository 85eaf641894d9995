pub enum Insurer {
    Granted,
    Failure,
    Withdrawn,
}

#[derive(dispatch_core::EnumMapping)]
#[mapping(insurer: Insurer)]
pub enum Clearance {
    Created,
    #[mapping(insurer = Granted)]
    Approved,
    #[mapping(insurer = Failure | Withdrawn)]
    Rejected,
}
