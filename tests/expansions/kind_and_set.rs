#[dispatch_core::dispatch_enum]
pub trait Notifier {
    fn send(&self, text: &str) -> usize {
        text.len()
    }
}

#[dispatch_core::dispatch_enum]
pub trait Connect {
    const PORT: u16;
    fn connect(host: &str) -> Self;
}

#[dispatch_core::dispatch_enum(Notifier, Connect, kind(Channel), set(Notifiers))]
pub enum AnyNotifier {
    #[dispatch(no_from)]
    Email(Link<25>),
    #[dispatch(no_from)]
    Chat(Link<443>),
}

pub struct Link<const PORT: u16>;

impl<const PORT: u16> Notifier for Link<PORT> {}

impl<const PORT: u16> Connect for Link<PORT> {
    const PORT: u16 = PORT;
    fn connect(_: &str) -> Self {
        Self
    }
}
