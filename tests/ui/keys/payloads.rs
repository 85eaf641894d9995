use dispatch_core::dispatch_enum;

#[dispatch_enum(plain, payload(Serialize))]
enum NoKind {
    Ping,
}

#[dispatch_enum(plain, kind(Kind), payload(Deserialize, Serialise))]
#[serde(tag = "type", rename_all = "camelCase", try_from = "u8")]
enum Unhonoured {
    #[serde(rename = "ping")]
    Ping,
}

fn main() {}
