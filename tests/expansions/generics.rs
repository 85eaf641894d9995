use std::time::Duration;

#[dispatch_core::dispatch_enum(use(std::time::Duration))]
pub trait Codec<T> {
    type Output;
    const NAME: &'static str;
    fn encode<const N: usize>(&self, values: [T; N]) -> Self::Output;
    #[cfg(any())]
    fn removed(&self);
    fn budget(&self) -> Duration;
    fn same(&self, other: &Self) -> bool;
}

#[dispatch_core::dispatch_enum(Codec<u8>, std::fmt::Display, with(same = std::ptr::eq))]
pub enum AnyCodec<'a, A, B> {
    #[dispatch(primary)]
    Own(A),
    #[dispatch(deref)]
    Lent(&'a B),
}
