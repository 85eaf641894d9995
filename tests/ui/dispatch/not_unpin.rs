use dispatch_core::dispatch_enum;

use std::marker::PhantomPinned;
use std::pin::Pin;

#[dispatch_enum(enum AnyTask { Fixed(PhantomPinned) })]
trait Task {
    fn step(self: Pin<&mut Self>) {}
}

impl Task for PhantomPinned {}

fn main() {}
