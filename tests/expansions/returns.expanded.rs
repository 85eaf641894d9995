use std::pin::Pin;
pub trait Job: Sized {
    fn step(self: Pin<&mut Self>);
    fn finish(self: Box<Self>);
    async fn retry(&self) -> std::io::Result<Self>;
    fn later(&self) -> impl Future<Output = u8> + Send;
    fn lines(&self) -> impl Iterator<Item = &str>;
}
#[doc(hidden)]
#[macro_export]
#[allow(non_local_definitions)]
macro_rules! __dispatch_Job_HASH {
    ([$name:ident $($tries:ident)*] $($state:tt)*) => {
        $name ! { $($state)* }
    };
    ({ $($next:tt)* } $($state:tt)*) => {
        $($next)* ! { $($state)* { {} { trait Job : Sized { fn step(self : Pin < & mut
        Self >); fn finish(self : Box < Self >); async fn retry(& self) ->
        std::io::Result < Self >; fn later(& self) -> impl Future < Output = u8 > + Send;
        fn lines(& self) -> impl Iterator < Item = & str >; } } {} } }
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
    mod __module {
        pub(super) use super::*;
        pub(super) const Job: () = ();
    }
    use ::dispatch_core::__private::unannotated as __Job0;
    {
        use __module::Job as __Job0;
        {
            #[automatically_derived]
            impl<A, B> Job for AnyJob<A, B>
            where
                A: Job,
                B: Job,
                A: ::core::marker::Unpin,
                B: ::core::marker::Unpin,
            {
                #[inline]
                fn step(self: Pin<&mut Self>) {
                    match ::core::pin::Pin::get_mut(self) {
                        Self::First(handler) => {
                            <A as Job>::step(::core::pin::Pin::new(handler))
                        }
                        Self::Second(handler) => {
                            <B as Job>::step(::core::pin::Pin::new(handler))
                        }
                    }
                }
                #[inline]
                fn finish(self: Box<Self>) {
                    match *self {
                        Self::First(handler) => <A as Job>::finish(Box::new(handler)),
                        Self::Second(handler) => <B as Job>::finish(Box::new(handler)),
                    }
                }
                #[inline]
                async fn retry(&self) -> std::io::Result<Self> {
                    match self {
                        Self::First(handler) => {
                            <A as Job>::retry(handler)
                                .await
                                .map(|value| Self::First(value))
                        }
                        Self::Second(handler) => {
                            <B as Job>::retry(handler)
                                .await
                                .map(|value| Self::Second(value))
                        }
                    }
                }
                #[inline]
                fn later(&self) -> impl Future<Output = u8> + Send {
                    let future = match self {
                        Self::First(handler) => {
                            ::dispatch_core::__private::Left(<A as Job>::later(handler))
                        }
                        Self::Second(handler) => {
                            ::dispatch_core::__private::Right(<B as Job>::later(handler))
                        }
                    };
                    async move {
                        match future {
                            ::dispatch_core::__private::Left(future) => future.await,
                            ::dispatch_core::__private::Right(future) => future.await,
                        }
                    }
                }
                #[inline]
                fn lines(&self) -> impl Iterator<Item = &str> {
                    match self {
                        Self::First(handler) => {
                            ::dispatch_core::__private::Left(<A as Job>::lines(handler))
                        }
                        Self::Second(handler) => {
                            ::dispatch_core::__private::Right(<B as Job>::lines(handler))
                        }
                    }
                }
            }
        }
    }
};
