//! What only utoipa has. `schemas` tests what it has in common with schemars.

use dispatch_core::EnumMapping;
use serde_json::{from_value, json, to_value};
use utoipa::openapi::Schema;
use utoipa::{OpenApi, PartialSchema, ToSchema};

mod orders {
    /// Where an order stands.
    #[derive(dispatch_core::EnumMapping)]
    #[mapping(api: str, rename_all = "lowercase", derive(ToSchema(name = "OrderStatus")))]
    pub enum Status {
        /// Money is in.
        ///
        /// It may still
        /// go back.
        Paid,
        Open,
        /// Gone.
        Lost,
    }
}

mod users {
    #[derive(dispatch_core::EnumMapping)]
    #[mapping(api: str, rename_all = "lowercase", derive(ToSchema))]
    pub enum Status {
        Banned,
    }
}

#[derive(EnumMapping)]
#[mapping(http: u16, derive(ToSchema))]
enum Outcome {
    /// It worked.
    #[mapping(http = 200)]
    Fine,
    /// It did not.
    #[mapping(http = code @ 500..600)]
    Failed(u16),
}

#[test]
fn a_documented_enum_is_one_list() {
    let description =
        "Where an order stands.\n\n- `paid`: Money is in.\n\n  It may still\n  go back.\n- `lost`: Gone.";
    let expected = json!({ "type": "string", "enum": ["paid", "open", "lost"], "description": description });
    assert_eq!(to_value(orders::Status::schema()).unwrap(), expected);
}

#[test]
fn a_range_stands_beside_the_list() {
    let choices = json!([
        { "type": "integer", "enum": [200] },
        { "type": "integer", "minimum": 500, "maximum": 599, "description": "It did not." },
    ]);
    let expected = json!({ "anyOf": choices, "description": "- `200`: It worked." });
    assert_eq!(to_value(Outcome::schema()).unwrap(), expected);
}

#[test]
fn utoipa_reads_back_what_it_wrote() {
    for schema in [orders::Status::schema(), Outcome::schema()] {
        let written = to_value(schema).unwrap();
        assert_eq!(to_value(from_value::<Schema>(written.clone()).unwrap()).unwrap(), written);
    }
}

#[test]
fn a_name_keeps_two_enums_apart() {
    #[derive(ToSchema)]
    #[expect(dead_code)]
    struct Reply {
        order: orders::Status,
        user: users::Status,
    }

    #[derive(OpenApi)]
    #[openapi(components(schemas(Reply)))]
    struct Api;

    let api = to_value(Api::openapi()).unwrap();
    let first_value = |field: &str| {
        let target = api["components"]["schemas"]["Reply"]["properties"][field]["$ref"].as_str().unwrap();
        api.pointer(&target[1..]).unwrap()["enum"][0].clone()
    };
    assert_eq!([first_value("order"), first_value("user")], ["paid", "banned"]);
    assert_eq!(orders::Status::name(), "OrderStatus");
}
