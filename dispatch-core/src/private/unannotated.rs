//! What an enum calls in place of a trait's hidden macro, where an import has not found that.
//!
//! A failed macro call would be an error that we cannot word, so the enum first imports the macro over
//! this one. A bare name needs three tries. Importing it is an error if a macro wrote the trait, as ours
//! does, and that hides another name; and only a plain call finds it exactly as Rust finds the trait.

/// `[..]` holds the imports that are left to try. The trait's own macro, given the same, calls `$name!`.
///
/// Each import needs a block of its own, and so does the call, or name resolution waits for the call's
/// expansion. The constant lets an import succeed that finds nothing else.
#[doc(hidden)]
#[macro_export]
macro_rules! __unannotated {
    ([$name:ident $next:ident $($later:ident)*] $($state:tt)*) => {
        const _: () = {
            use $crate::__unannotated as __found;
            const $next: () = ();
            {
                use $next as __found;
                { __found! { [$name $($later)*] $($state)* } }
            }
        };
    };
    // The trait has no macro, so it gets an empty description.
    ($([$name:ident])? { $($next:tt)* } $($state:tt)*) => { $($next)*! { $($state)* {} } };
}
