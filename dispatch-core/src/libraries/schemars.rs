//! `derive(JsonSchema)`, for schemars 1.

/// Choices stand in `anyOf`, each with its `type`: two variants may send one value, which `oneOf` would
/// refuse, and schemars finds the keys of a map in no other form.
#[doc(hidden)]
#[macro_export]
macro_rules! __schemars {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*], $($rest:tt)*
    ) => {
        const _: () = {
            extern crate alloc as __alloc;
            use $crate::__private::libraries::schema as __schema;

            impl<$($generics)*> ::schemars::JsonSchema for $target where $($bounds)* {
                fn schema_name() -> __alloc::borrow::Cow<'static, str> {
                    __alloc::borrow::Cow::Borrowed(<$table>::DESCRIPTION.name)
                }

                fn schema_id() -> __alloc::borrow::Cow<'static, str> {
                    __alloc::borrow::Cow::Borrowed(::core::any::type_name::<Self>())
                }

                fn json_schema(generator: &mut ::schemars::SchemaGenerator) -> ::schemars::Schema {
                    let wants_input = generator.contract().is_deserialize();
                    __build(__schema::Schema::new(<$table>::DESCRIPTION, wants_input))
                }
            }

            fn __build(table: __schema::Schema) -> ::schemars::Schema {
                use __alloc::{collections::BTreeSet, vec::Vec};
                use ::schemars::{Schema, json_schema};
                use $crate::hook::Key;

                let typed = || json_schema!({ "type": if table.is_text() { "string" } else { "integer" } });
                let of_key = |key: Key| {
                    let mut schema = typed();
                    if let Key::Range(low, high) = key {
                        schema.insert("minimum".into(), __schema::number(low));
                        schema.insert("maximum".into(), __schema::number(high));
                    } else if key != Key::Any {
                        schema.insert("enum".into(), __schema::list([key]));
                    }
                    schema
                };
                let describe = |mut schema: Schema, doc: &str| {
                    if !doc.is_empty() {
                        schema.insert("description".into(), doc.into());
                    }
                    schema
                };

                let mut choices: Vec<Schema> = Vec::new();
                for choice in table.annotated() {
                    let mut schema = describe(of_key(choice.key), choice.doc);
                    let rejected: Vec<Schema> = table.rejected(choice.key).map(of_key).collect();
                    if !rejected.is_empty() {
                        schema.insert("not".into(), json_schema!({ "anyOf": rejected }).into());
                    }
                    choices.push(schema);
                }

                let (mut schema, mut seen) = (typed(), BTreeSet::<Key>::new());
                schema.insert("enum".into(), __schema::list(table.bare().filter(|key| seen.insert(*key))));
                if !choices.is_empty() {
                    if !seen.is_empty() {
                        choices.insert(0, schema);
                    }
                    schema = typed();
                    schema.insert("anyOf".into(), choices.into());
                }
                describe(schema, <$table>::DESCRIPTION.doc)
            }
        };
    };
}
