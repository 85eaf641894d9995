//! `derive(ToSchema)`, for utoipa 5 and 6.

/// `PartialSchema` comes through `ComposeSchema`, as with utoipa's own derive. Without that trait, the
/// type could be no argument of a generic schema.
#[doc(hidden)]
#[macro_export]
macro_rules! __utoipa {
    (
        target: $target:ty, table: $table:ty, kind: $kind:tt, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*],
        reads: $reads:tt, writes: $writes:tt, options: [$(name = $name:literal,)?], $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::schema as __schema;

            type __Schema = ::utoipa::openapi::RefOr<::utoipa::openapi::Schema>;

            impl<$($generics)*> ::utoipa::ToSchema for $target where $($bounds)* {
                fn name() -> ::std::borrow::Cow<'static, str> {
                    ::std::borrow::Cow::Borrowed([$($name,)? <$table>::DESCRIPTION.name][0])
                }
            }

            impl<$($generics)*> ::utoipa::__dev::ComposeSchema for $target where $($bounds)* {
                fn compose(_: ::std::vec::Vec<__Schema>) -> __Schema {
                    __build(__schema::Schema::new(<$table>::DESCRIPTION, false))
                }
            }

            fn __build(table: __schema::Schema) -> __Schema {
                use ::core::option::Option::Some;
                use ::std::{collections::BTreeSet, string::{String, ToString}};
                use ::utoipa::openapi::schema::{AnyOf, Object, Schema, Type};
                use $crate::hook::Key;

                let typed = || Object::with_type(if table.is_text() { Type::String } else { Type::Integer });
                let description = |doc: &str| (!doc.is_empty()).then(|| String::from(doc));

                let mut choices = AnyOf::new();
                for choice in table.open() {
                    let mut schema = typed();
                    schema.description = description(choice.doc);
                    if let Key::Range(low, high) = choice.key {
                        schema.minimum = Some(__schema::number(low));
                        schema.maximum = Some(__schema::number(high));
                    }
                    choices.items.push(schema.into());
                }

                let legend: String = ToString::to_string(&__schema::Legend(table));
                let mut seen = BTreeSet::<Key>::new();
                let mut list: Object = typed();
                list.enum_values = Some(__schema::values(table.singles().filter(|key| seen.insert(*key))).collect());
                if choices.items.is_empty() {
                    list.description = description(&legend);
                    return list.into();
                }
                // It has no `type` of its own, beside which utoipa would not read `anyOf` back.
                choices.description = description(&legend);
                if !seen.is_empty() {
                    choices.items.insert(0, list.into());
                }
                Schema::AnyOf(choices).into()
            }
        };
    };
}
