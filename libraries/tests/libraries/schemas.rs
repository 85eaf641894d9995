use std::collections::BTreeMap;

use dispatch_core::EnumMapping;
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde_json::{Value, json, to_value};
use utoipa::{OpenApi, ToSchema};

/// Where a payment stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, EnumMapping)]
#[mapping(all)]
#[mapping(api: str, rename_all = "snake_case", derive(Serialize, Deserialize, JsonSchema, ToSchema))]
enum Status {
    /// Waits for the bank.
    ///
    /// - for a day
    ///   at most
    Pending,
    #[mapping(api = "paid" | "captured")]
    Paid,
    FullyRefunded,
    #[doc = concat!("Looks ", "paid.")]
    #[mapping(skip(api), to(api = "paid"))]
    Settled,
}

#[derive(EnumMapping)]
#[mapping(api: str, rename_all = "lowercase", derive(JsonSchema, ToSchema))]
enum Light {
    Red,
    #[mapping(skip(api), to(api = "red"))]
    #[expect(dead_code)]
    Crimson,
    #[mapping(api = _, to(api = "dark"))]
    Unknown,
}

#[derive(EnumMapping)]
#[mapping(api: str, rename_all = "lowercase", reject = "gold", derive(Serialize, JsonSchema, ToSchema))]
enum Plan<'a> {
    Free,
    #[mapping(api = _)]
    Other(&'a str),
}

const GONE: u16 = 410;

#[derive(Debug, EnumMapping)]
#[mapping(http: u16, narrowest_first, reject = 418 | 500..600, derive(Serialize, Deserialize, JsonSchema, ToSchema))]
enum Outcome {
    /// It worked.
    #[mapping(http = 200 | 201..300)]
    Fine,
    #[mapping(http = GONE)]
    Gone,
    #[mapping(http = 400..500, to(http = 400))]
    Refused,
    #[mapping(http = 502 | 503..=504)]
    Gateway,
    #[mapping(http = code @ 65_000..)]
    Private(u16),
}

fn input<T: JsonSchema>() -> Value {
    schema_for!(T).to_value()
}

/// The schema of what is written, by schemars and by utoipa.
fn outputs<T: JsonSchema + ToSchema>() -> [Value; 2] {
    let generator = SchemaSettings::default().for_serialize().into_generator();
    [generator.into_root_schema_for::<T>().to_value(), to_value(T::schema()).unwrap()]
}

#[track_caller]
fn check(schema: &Value, passes: Value, fails: Value) {
    jsonschema::meta::validate(schema).unwrap();
    let validator = jsonschema::validator_for(schema).unwrap();
    for (values, expected) in [(passes, true), (fails, false)] {
        for value in values.as_array().unwrap() {
            assert_eq!(validator.is_valid(value), expected, "{value} in {schema:#}");
        }
    }
}

#[test]
fn passes_what_the_table_writes_and_nothing_else() {
    for schema in outputs::<Status>() {
        check(&schema, json!(Status::ALL), json!(["FullyRefunded", "captured", "settled", "", 0, null]));
    }
}

#[test]
fn input_has_the_aliases_too() {
    check(&input::<Status>(), json!(["pending", "paid", "captured"]), json!(["Paid", "settled", 1]));
}

#[test]
fn carries_the_docs() {
    let [schema, _] = outputs::<Status>();
    assert_eq!(schema["description"], "Where a payment stands.");
    let pending = "Waits for the bank.\n\n- for a day\n  at most";
    let choices = json!([
        { "type": "string", "enum": ["paid", "fully_refunded"] },
        { "type": "string", "enum": ["pending"], "description": pending },
        { "type": "string", "enum": ["paid"], "description": "Looks paid." },
    ]);
    assert_eq!(schema["anyOf"], choices);
}

#[test]
fn without_docs_it_is_one_list_which_a_fallback_that_keeps_nothing_leaves_closed() {
    for schema in outputs::<Light>().into_iter().chain([input::<Light>()]) {
        assert_eq!((&schema["type"], &schema["enum"]), (&json!("string"), &json!(["red", "dark"])));
    }
}

#[test]
fn a_capturing_fallback_leaves_it_open() {
    for schema in outputs::<Plan>() {
        check(&schema, json!([Plan::Free, Plan::Other("silver")]), json!([1, null]));
    }
    check(&input::<Plan>(), json!(["free", "silver"]), json!(["gold", 1]));
}

#[test]
fn an_integer_schema_agrees_with_its_table() {
    let numbers = (-1..700).chain(64_990..65_540);
    let (known, unknown): (Vec<i32>, Vec<i32>) =
        numbers.partition(|number| serde_json::from_value::<Outcome>(json!(number)).is_ok());
    check(&input::<Outcome>(), json!(known), json!(unknown));

    let written: Vec<Outcome> = serde_json::from_value(json!(known)).unwrap();
    for schema in outputs::<Outcome>() {
        check(&schema, json!(written), json!([201, 404, 64_999, 65_536, "200"]));
    }
}

#[test]
fn numbers_keep_all_their_bits() {
    #[derive(EnumMapping)]
    #[mapping(wide: u64, derive(JsonSchema, ToSchema))]
    #[mapping(low: i64, newtype(Low), derive(JsonSchema, ToSchema))]
    enum Edge {
        #[mapping(wide = u64::MAX, low = i64::MIN)]
        Far,
    }

    for (wide, low) in outputs::<Edge>().iter().zip(outputs::<Low>()) {
        assert_eq!((&wide["enum"], &low["enum"]), (&json!([u64::MAX]), &json!([i64::MIN])));
    }
}

#[test]
fn a_computed_value_may_be_any_of_the_type() {
    #[derive(EnumMapping)]
    #[mapping(api: u8, derive(Serialize, JsonSchema, ToSchema))]
    enum Retry {
        #[mapping(api = 1, to(api = *_0 + 1))]
        After(#[mapping(default)] u8),
    }

    for schema in outputs::<Retry>() {
        check(&schema, json!([Retry::After(0), Retry::After(254)]), json!([256, -1]));
    }
    check(&input::<Retry>(), json!([1]), json!([2]));
}

#[test]
fn a_table_with_one_direction_describes_that() {
    #[derive(EnumMapping)]
    #[mapping(old: str, from_only, derive(JsonSchema, ToSchema))]
    #[mapping(label: str, to_only, newtype(Label), derive(JsonSchema, ToSchema))]
    enum Colour {
        #[mapping(old = "r" | "rd", label = "Red")]
        Red,
    }

    for schema in outputs::<Colour>() {
        check(&schema, json!(["r", "rd"]), json!(["Red"]));
    }
    check(&input::<Label>(), json!(["Red"]), json!(["r"]));
}

#[test]
fn works_inside_what_schemars_derives() {
    #[derive(Serialize, JsonSchema)]
    struct Report {
        last: Option<Status>,
        counts: BTreeMap<Status, u32>,
    }

    let report =
        Report { last: None, counts: BTreeMap::from([(Status::FullyRefunded, 1), (Status::Pending, 2)]) };
    let schema = input::<Report>();
    let wrong = json!([{ "last": "Paid", "counts": {} }, { "counts": { "lost": 1 } }]);
    check(&schema, json!([report, { "last": "paid", "counts": {} }]), wrong);
    assert!(schema["$defs"]["Status"].is_object());
}

#[test]
fn works_inside_what_utoipa_derives() {
    #[derive(Serialize, ToSchema)]
    struct Page<T> {
        items: Vec<T>,
    }

    #[derive(Serialize, ToSchema)]
    struct Report {
        last: Option<Status>,
        #[schema(inline)]
        outcome: Outcome,
        page: Page<Status>,
    }

    #[derive(OpenApi)]
    #[openapi(components(schemas(Report)))]
    struct Api;

    let components = to_value(Api::openapi().components).unwrap();
    assert!(components["schemas"]["Status"].is_object());
    let schema = json!({ "$ref": "#/components/schemas/Report", "components": components });
    let report =
        Report { last: Some(Status::Paid), outcome: Outcome::Gone, page: Page { items: Status::ALL.into() } };
    let wrong = json!([
        { "last": "Paid", "outcome": 200, "page": { "items": [] } },
        { "outcome": 201, "page": { "items": [] } },
        { "outcome": 200, "page": { "items": ["lost"] } },
    ]);
    check(&schema, json!([report]), wrong);
}

#[test]
fn what_only_goes_out_is_no_input() {
    #[derive(EnumMapping)]
    #[mapping(api: str, reject = "gone", derive(Deserialize, JsonSchema, ToSchema))]
    #[mapping(code: u8, narrowest_first, reject = 15, newtype(Code), derive(Deserialize, JsonSchema))]
    enum State {
        #[mapping(api = "old", to(api = "new"), code = 1, to(code = 2))]
        Renamed,
        #[mapping(api = "lost", to(api = "gone"), code = 10..20, to(code = 15))]
        Lost,
        #[mapping(to(api = "draft", code = 30))]
        #[expect(dead_code)]
        Draft,
    }

    check(&input::<State>(), json!(["old", "lost"]), json!(["new", "gone", "draft"]));
    for schema in outputs::<State>() {
        check(&schema, json!(["new", "gone", "draft"]), json!(["old", "lost"]));
    }
    let (known, unknown): (Vec<u8>, Vec<u8>) =
        (0..=255).partition(|number| serde_json::from_value::<Code>(json!(number)).is_ok());
    check(&input::<Code>(), json!(known), json!(unknown));
}
