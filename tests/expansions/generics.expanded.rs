use std::time::Duration;
pub trait Codec<T> {
    type Output;
    const NAME: &'static str;
    fn encode<const N: usize>(&self, values: [T; N]) -> Self::Output;
    fn budget(&self) -> Duration;
    fn same(&self, other: &Self) -> bool;
}
#[doc(hidden)]
#[macro_export]
#[allow(non_local_definitions)]
macro_rules! __dispatch_Codec_HASH {
    ([$name:ident $($tries:ident)*] $($state:tt)*) => {
        $name ! { $($state)* }
    };
    ({ $($next:tt)* } $($state:tt)*) => {
        $($next)* ! { $($state)* { {} { trait Codec < T > { type Output; const NAME : &
        'static str; fn encode < const N : usize > (& self, values : [T; N]) ->
        Self::Output; fn budget(& self) -> std::time::Duration; fn same(& self, other : &
        Self) -> bool; } } {} } }
    };
}
#[doc(hidden)]
pub use __dispatch_Codec_HASH as Codec;
use __dispatch_Codec_HASH as __declared_Codec;
const _: () = {
    use std::time::Duration as _;
};
pub enum AnyCodec<'a, A, B> {
    Own(A),
    Lent(&'a B),
}
#[automatically_derived]
impl<'a, A, B> ::core::convert::From<&'a B> for AnyCodec<'a, A, B> {
    #[inline]
    fn from(handler: &'a B) -> Self {
        Self::Lent(handler)
    }
}
const _: () = {
    mod __module {
        pub(super) use super::*;
        pub(super) const Codec: () = ();
    }
    use ::dispatch_core::__private::unannotated as __Codec0;
    {
        use __module::Codec as __Codec0;
        {
            #[automatically_derived]
            impl<'a, A, B> Codec<u8> for AnyCodec<'a, A, B>
            where
                A: Codec<u8>,
                B: Codec<u8, Output = <A as Codec<u8>>::Output>,
            {
                type Output = <A as Codec<u8>>::Output;
                const NAME: &'static str = <A as Codec<u8>>::NAME;
                #[inline]
                fn encode<const N: usize>(&self, values: [u8; N]) -> Self::Output {
                    match self {
                        Self::Own(handler) => {
                            <A as Codec<u8>>::encode::<N>(handler, values)
                        }
                        Self::Lent(handler) => {
                            <B as Codec<u8>>::encode::<N>(&**handler, values)
                        }
                    }
                }
                #[inline]
                fn budget(&self) -> std::time::Duration {
                    match self {
                        Self::Own(handler) => <A as Codec<u8>>::budget(handler),
                        Self::Lent(handler) => <B as Codec<u8>>::budget(&**handler),
                    }
                }
                #[inline]
                fn same(&self, other: &Self) -> bool {
                    std::ptr::eq(self, other)
                }
            }
            #[automatically_derived]
            impl<'a, A, B> std::fmt::Display for AnyCodec<'a, A, B>
            where
                A: std::fmt::Display,
                B: std::fmt::Display,
            {
                #[inline]
                fn fmt(
                    &self,
                    f: &mut ::core::fmt::Formatter<'_>,
                ) -> ::core::fmt::Result {
                    match self {
                        Self::Own(handler) => <A as std::fmt::Display>::fmt(handler, f),
                        Self::Lent(handler) => {
                            <B as std::fmt::Display>::fmt(&**handler, f)
                        }
                    }
                }
            }
        }
    }
};
