//! `derive(ValueEnum)`, for clap 4.

/// It implements `ValueParserFactory` and not `clap::ValueEnum`. For a type with that trait, clap always
/// takes its own parser, which compares names and knows nothing of `ignore_case`, `trim` or a fallback.
#[doc(hidden)]
#[macro_export]
macro_rules! __clap {
    (
        target: $target:ty, table: $table:ty, kind: text, value: $value:ty,
        generics: [$($generics:tt)*], arguments: $arguments:tt, bounds: [$($bounds:tt)*], $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::libraries::command_line as __command_line;
            use ::clap::builder as __builder;

            impl<$($generics)*> __builder::ValueParserFactory for $target where $($bounds)* {
                type Parser = __Parser<Self>;

                fn value_parser() -> __Parser<Self> {
                    __Parser(<$table>::read)
                }
            }

            #[derive(::core::clone::Clone)]
            pub struct __Parser<T>(fn(&str) -> ::core::result::Result<T, $crate::UnknownValue<$crate::Excerpt>>);

            impl<T> __builder::TypedValueParser for __Parser<T>
            where
                T: ::core::clone::Clone + ::core::marker::Send + ::core::marker::Sync + 'static,
            {
                type Value = T;

                fn parse_ref(
                    &self,
                    command: &::clap::Command,
                    argument: ::core::option::Option<&::clap::Arg>,
                    input: &::std::ffi::OsStr,
                ) -> ::core::result::Result<T, ::clap::Error> {
                    let (read, ignore_case) = (self.0, argument.is_some_and(::clap::Arg::is_ignore_case_set));
                    let parser = move |input: &str| {
                        read(if ignore_case { __command_line::respell(<$table>::DESCRIPTION, input) } else { input })
                    };
                    __builder::TypedValueParser::parse_ref(&parser, command, argument, input)
                }

                fn possible_values(
                    &self,
                ) -> ::core::option::Option<
                    ::std::boxed::Box<dyn ::core::iter::Iterator<Item = __builder::PossibleValue> + '_>,
                > {
                    let values = <$table>::DESCRIPTION.entries.iter().filter_map(__possible_value);
                    ::core::option::Option::Some(::std::boxed::Box::new(values))
                }
            }

            fn __possible_value(entry: &$crate::hook::Entry) -> ::core::option::Option<__builder::PossibleValue> {
                let name = __command_line::name(<$table>::DESCRIPTION, entry)?;
                let aliases = __command_line::texts(entry.accepts).filter(|key| *key != name);
                let mut value = __builder::PossibleValue::new(name).aliases(aliases);
                if !entry.doc.is_empty() {
                    value = value.help(::std::string::ToString::to_string(&__command_line::Help(entry.doc)));
                }
                ::core::option::Option::Some(value)
            }
        };
    };
}
