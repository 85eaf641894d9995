#![deny(deprecated)]

use dispatch_core::{EnumMapping, dispatch_enum};

#[dispatch_enum(kind(Warned, derive(serde::Serialize, serde::Deserialize)))]
#[mapping(name: str, rename_all = "lowercase")]
enum Provider {
    PayPal(u8),
}

#[derive(EnumMapping)]
#[derive(serde::Serialize, serde::Deserialize)]
#[mapping(api: str, rename_all = "lowercase")]
#[mapping(code: u8, by_discriminant, newtype(Code, derive(serde::Serialize)))]
enum Status {
    Paid,
}

#[dispatch_enum(kind(Allowed, derive(serde::Deserialize)))]
#[mapping(name: str, rename_all = "lowercase")]
#[allow(deprecated)]
enum Silenced {
    PayPal(u8),
}

#[derive(EnumMapping)]
#[derive(serde::Deserialize)]
#[serde(rename_all = "UPPERCASE")]
#[mapping(api: str, rename_all = "lowercase")]
enum SpeltOnPurpose {
    Paid,
}

#[dispatch_enum(kind(NoRival, derive(serde::Deserialize)))]
#[mapping(code: u8, by_discriminant)]
#[mapping(label: str, by_name, to_only)]
enum WithoutSpelling {
    PayPal(u8),
}

fn main() {}
