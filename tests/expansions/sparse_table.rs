#[derive(dispatch_core::EnumMapping)]
#[mapping(code: u16, by_discriminant, no_from)]
#[mapping(name: str, rename_all = "snake_case", to_only)]
pub enum Status {
    Ok = 200,
    Found = 302,
    #[mapping(code = 404 | 410)]
    Gone = 404,
    #[mapping(code = 502 | 520..=527)]
    BadGateway = 502,
}
