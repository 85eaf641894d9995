//! Writes the macro that `each(name)` adds.

/// The new macro holds this crate's `$crate`, so it works in a crate that does not depend on this one.
/// `$dollar` is a `$`, which a macro cannot otherwise write.
#[doc(hidden)]
#[macro_export]
macro_rules! __define_each {
    ($dollar:tt { $($export:tt)* } $name:ident $shapes:tt $($import:tt)*) => {
        #[doc(hidden)]
        $($export)*
        macro_rules! $name {
            ($dollar($dollar input:tt)*) => {
                $crate::__private::each! { { $crate } $shapes { $dollar($dollar input)* } }
            };
        }
        $($import)*
    };
}
