use std::pin::Pin;

#[dispatch_core::dispatch_enum]
pub trait Job: Sized {
    fn step(self: Pin<&mut Self>);
    fn finish(self: Box<Self>);
    async fn retry(&self) -> std::io::Result<Self>;
    fn later(&self) -> impl Future<Output = u8> + Send;
    fn lines(&self) -> impl Iterator<Item = &str>;
}

#[dispatch_core::dispatch_enum(Job)]
pub enum AnyJob<A, B> {
    First(A),
    Second(B),
}
