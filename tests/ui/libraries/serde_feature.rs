use dispatch_core::EnumMapping;

#[derive(EnumMapping)]
#[mapping(api: str, rename_all = "snake_case", derive(Serialize, Deserialize))]
#[mapping(code: u8, by_discriminant, newtype(Code), derive(Deserialize))]
enum Status {
    Paid,
}

#[derive(serde::Deserialize)]
struct Order {
    status: Status,
    code: Option<Code>,
}

fn main() {
    let _ = serde_json::to_string(&Status::Paid);
}
