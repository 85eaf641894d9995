//! `derive(ToSchema)`, for utoipa.

/// `PartialSchema` comes through `ComposeSchema`, as with utoipa's own derive. Without that trait, the
/// type could be no argument of a generic schema.
#[doc(hidden)]
#[macro_export]
macro_rules! __utoipa {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*], $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::schema as __schema;

            type __Schema = ::utoipa::openapi::RefOr<::utoipa::openapi::Schema>;

            impl<$($generics)*> ::utoipa::ToSchema for $target where $($bounds)* {
                fn name() -> ::std::borrow::Cow<'static, str> {
                    ::std::borrow::Cow::Borrowed(<$table>::DESCRIPTION.name)
                }
            }

            impl<$($generics)*> ::utoipa::__dev::ComposeSchema for $target where $($bounds)* {
                fn compose(_: ::std::vec::Vec<__Schema>) -> __Schema {
                    __build(__schema::Schema::new(<$table>::DESCRIPTION, false))
                }
            }

            fn __build(table: __schema::Schema) -> __Schema {
                use ::core::option::Option::Some;
                use ::std::{collections::BTreeSet, string::String};
                use ::utoipa::openapi::schema::{AnyOf, Object, Schema, Type};
                use $crate::hook::Key;

                let typed = || Object::with_type(if table.is_text() { Type::String } else { Type::Integer });
                let description = |doc: &str| (!doc.is_empty()).then(|| String::from(doc));

                let mut choices = AnyOf::new();
                for choice in table.annotated() {
                    let mut schema = typed();
                    schema.description = description(choice.doc);
                    if let Key::Range(low, high) = choice.key {
                        schema.minimum = Some(__schema::number(low));
                        schema.maximum = Some(__schema::number(high));
                    } else if choice.key != Key::Any {
                        schema.enum_values = Some(__schema::values([choice.key]).collect());
                    }
                    choices.items.push(schema.into());
                }

                let (mut bare, mut seen) = (typed(), BTreeSet::<Key>::new());
                bare.enum_values = Some(__schema::values(table.bare().filter(|key| seen.insert(*key))).collect());
                if choices.items.is_empty() {
                    bare.description = description(<$table>::DESCRIPTION.doc);
                    return bare.into();
                }
                choices.schema_type = typed().schema_type;
                choices.description = description(<$table>::DESCRIPTION.doc);
                if !seen.is_empty() {
                    choices.items.insert(0, bare.into());
                }
                Schema::AnyOf(choices).into()
            }
        };
    };
}
