use dispatch_core::dispatch_enum;

#[dispatch_enum(with(Error = u64), bound(A: Job<Error = u8>, B: Job<Error = u16>), pub enum AnyJob<A, B> { First(A), Second(B) })]
pub trait Job {
    type Error;
    fn run(&self) -> Result<(), Self::Error>;
    fn name(&self) -> impl Into<String>;
    fn steps(&self) -> impl IntoIterator<Item = u8>;
}
