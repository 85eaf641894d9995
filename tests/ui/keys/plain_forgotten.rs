use dispatch_core::dispatch_enum;

#[dispatch_enum(kind(EventType))]
enum Event {
    Paid(u32),
    Ping,
}

fn main() {
    assert_eq!(Event::Ping.kind(), EventType::Ping);
}
