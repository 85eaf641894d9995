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

#[dispatch_enum(plain, kind(LateKind), payload(Serialize))]
#[serde_as]
#[cfg_attr(all(), skip_serializing_none)]
#[serde_with::apply(Option => #[serde(default)])]
enum OptionsComeLate {
    Ping { note: Option<u8> },
}

fn main() {}
