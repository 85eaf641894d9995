use dispatch_core::dispatch_enum;

#[derive(Debug)]
struct Card;

#[dispatch_enum(kind(Kind, derive(serde::Serialize)))]
#[derive(Debug)]
#[serde(rename_all = "lowercase")]
enum Meant {
    #[serde(rename = "visa")]
    Card,
}

#[dispatch_enum(kind(Other))]
enum Malformed {
    #[dispatch(kind(serde(skip)), set(#[serde(skip)]))]
    Card,
}

fn main() {}
