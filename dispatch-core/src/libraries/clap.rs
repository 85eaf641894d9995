//! `derive(ValueEnum)`, for clap 4.5 and 4.6.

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
                    let text = __builder::StringValueParser::new();
                    let text: ::std::string::String =
                        __builder::TypedValueParser::parse_ref(&text, command, argument, input)?;
                    let ignore_case: bool = argument.is_some_and(::clap::Arg::is_ignore_case_set);
                    let key: &str =
                        if ignore_case { __command_line::respell(<$table>::DESCRIPTION, &text) } else { &text };
                    if let ::core::result::Result::Ok(value) = (self.0)(key) {
                        return ::core::result::Result::Ok(value);
                    }

                    // Only clap's own parser can make the error with the tip, so it gets a list without the input.
                    let others = __possible_values().filter(|value| !value.matches(&text, ignore_case));
                    let refusing = __builder::PossibleValuesParser::new(others);
                    __builder::TypedValueParser::parse_ref(&refusing, command, argument, input)?;
                    ::core::result::Result::Err(::clap::Error::new(::clap::error::ErrorKind::InvalidValue))
                }

                fn parse_ref_(
                    &self,
                    command: &::clap::Command,
                    argument: ::core::option::Option<&::clap::Arg>,
                    input: &::std::ffi::OsStr,
                    source: ::clap::parser::ValueSource,
                ) -> ::core::result::Result<T, ::clap::Error> {
                    let input: &::std::ffi::OsStr = match (source, input.to_str()) {
                        (::clap::parser::ValueSource::DefaultValue, ::core::option::Option::Some(default)) => {
                            ::std::ffi::OsStr::new(__command_line::default_input(<$table>::DESCRIPTION, default))
                        }
                        _ => input,
                    };
                    __builder::TypedValueParser::parse_ref(self, command, argument, input)
                }

                fn possible_values(
                    &self,
                ) -> ::core::option::Option<
                    ::std::boxed::Box<dyn ::core::iter::Iterator<Item = __builder::PossibleValue> + '_>,
                > {
                    ::core::option::Option::Some(::std::boxed::Box::new(__possible_values()))
                }
            }

            fn __possible_values() -> impl ::core::iter::Iterator<Item = __builder::PossibleValue> {
                <$table>::DESCRIPTION.entries.iter().filter_map(__possible_value)
            }

            fn __possible_value(entry: &$crate::hook::Entry) -> ::core::option::Option<__builder::PossibleValue> {
                let name = __command_line::name(<$table>::DESCRIPTION, entry)?;
                let aliases = __command_line::texts(entry.accepts).filter(|key| *key != name);
                let mut value = __builder::PossibleValue::new(name).aliases(aliases).hide(entry.hidden);
                if !entry.doc.is_empty() {
                    value = value.help(::std::string::ToString::to_string(&__command_line::Help(entry.doc)));
                }
                ::core::option::Option::Some(value)
            }
        };
    };
}
