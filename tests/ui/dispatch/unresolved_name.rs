use dispatch_core::dispatch_enum;

mod clock {
    use std::time::Duration;

    #[dispatch_core::dispatch_enum]
    pub trait Timer {
        fn left(&self) -> Duration;
    }

    impl Timer for u64 {
        fn left(&self) -> Duration {
            Duration::from_secs(*self)
        }
    }
}

#[dispatch_enum(clock::Timer)]
enum AnyTimer {
    Seconds(u64),
}

fn main() {}
