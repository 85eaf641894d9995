use dispatch_core::dispatch_enum;

use std::sync::Arc;

#[dispatch_enum]
trait Counter {
    fn bump(&mut self);
    fn finish(self);
}

#[dispatch_enum]
trait Open {
    fn copy(&self) -> Self
    where
        Self: Sized;
    fn generic<T>(&self)
    where
        Self: Sized;
}

#[dispatch_enum(Counter)]
enum Shared {
    #[dispatch(deref)]
    Counted(Arc<u8>),
}

#[dispatch_enum(Open)]
enum Boxed {
    #[dispatch(deref)]
    Any(Box<dyn Open>),
}

#[dispatch_enum(std::fmt::Write)]
enum Standard<'a> {
    #[dispatch(deref)]
    Lent(&'a String),
}

fn main() {}
