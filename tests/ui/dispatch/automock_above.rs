#[mockall::automock]
#[dispatch_core::dispatch_enum]
trait Clock {
    fn now(&self) -> u8;
}

fn main() {}
