#[derive(dispatch_core::EnumMapping)]
#[mapping(all)]
#[mapping(wire: str, rename_all = "snake_case", ignore_case, trim, values, derive(FromStr, Display))]
pub enum Clearance {
    InReview,
    #[mapping(wire = "rejected" | "denied")]
    Rejected,
}
