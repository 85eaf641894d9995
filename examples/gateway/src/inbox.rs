//! The latest events, known or not.

use std::collections::VecDeque;
use std::io::{self, Write};

use serde_json::{Value, json};
use tokio::sync::Mutex;

use crate::events::Event;
use crate::providers::Provider;

const CAPACITY: usize = 1_000;

struct Received {
    provider: Provider,
    /// The provider's name for it, which is all that tells unknown events apart.
    name: String,
    event: Event,
}

#[derive(Default)]
pub struct Inbox(Mutex<VecDeque<Received>>);

impl Inbox {
    pub async fn keep(&self, provider: Provider, name: String, event: Event) {
        if let Event::Unknown(_) = event {
            // A log that nobody reads is no reason to refuse the event.
            let _ = writeln!(io::stderr(), "kept the unknown event {name:?} from {provider}");
        }
        let mut latest = self.0.lock().await;
        if latest.len() == CAPACITY {
            latest.pop_front();
        }
        latest.push_back(Received { provider, name, event });
    }

    /// The oldest comes first.
    pub async fn list(&self) -> Value {
        let describe = |Received { provider, name, event }: &Received| json!({ "provider": provider.to_name(), "name": name, "event": event.kind().to_name(), "payload": event.payload() });
        self.0.lock().await.iter().map(describe).collect()
    }
}
