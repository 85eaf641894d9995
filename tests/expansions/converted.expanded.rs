use dispatch_core::dispatch_enum;
pub trait Job {
    type Error;
    fn run(&self) -> Result<(), Self::Error>;
    fn name(&self) -> impl Into<String>;
    fn steps(&self) -> impl IntoIterator<Item = u8>;
}
#[doc(hidden)]
#[macro_export]
#[allow(non_local_definitions)]
macro_rules! __dispatch_Job_HASH {
    ([$name:ident $($tries:ident)*] $($state:tt)*) => {
        $name ! { $($state)* }
    };
    ({ $($next:tt)* } $($state:tt)*) => {
        $($next)* ! { $($state)* { {} { trait Job { type Error; fn run(& self) -> Result
        < (), Self::Error >; fn name(& self) -> impl Into < String >; fn steps(& self) ->
        impl IntoIterator < Item = u8 >; } } {} } }
    };
}
#[doc(hidden)]
pub use __dispatch_Job_HASH as Job;
use __dispatch_Job_HASH as __declared_Job;
pub enum AnyJob<A, B> {
    First(A),
    Second(B),
}
const _: () = {
    use ::dispatch_core::__private::{Coerce as _, Rebox as _, Refuse as _};
    #[automatically_derived]
    impl<A, B> Job for AnyJob<A, B>
    where
        A: Job<Error = u8>,
        B: Job<Error = u16>,
    {
        type Error = u64;
        #[inline]
        fn run(&self) -> Result<(), Self::Error> {
            match self {
                Self::First(handler) => {
                    <A as Job>::run(handler)
                        .map_err(|value| ::core::convert::identity::<
                            u64,
                        >(
                            ::dispatch_core::__private::Conversion::<_, u64>::new(value)
                                .apply(),
                        ))
                }
                Self::Second(handler) => {
                    <B as Job>::run(handler)
                        .map_err(|value| ::core::convert::identity::<
                            u64,
                        >(
                            ::dispatch_core::__private::Conversion::<_, u64>::new(value)
                                .apply(),
                        ))
                }
            }
        }
        #[inline]
        fn name(&self) -> impl Into<String> {
            match self {
                Self::First(handler) => {
                    ::core::convert::Into::<String>::into(<A as Job>::name(handler))
                }
                Self::Second(handler) => {
                    ::core::convert::Into::<String>::into(<B as Job>::name(handler))
                }
            }
        }
        #[inline]
        fn steps(&self) -> impl IntoIterator<Item = u8> {
            match self {
                Self::First(handler) => {
                    ::dispatch_core::__private::iterable::Left(
                        <A as Job>::steps(handler),
                    )
                }
                Self::Second(handler) => {
                    ::dispatch_core::__private::iterable::Right(
                        <B as Job>::steps(handler),
                    )
                }
            }
        }
    }
};
