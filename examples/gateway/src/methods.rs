//! `POST /gateway/{method}`: a dotted name picks a method of one object.

use std::num::NonZeroU32;

use axum::http::StatusCode;
use dispatch_core::dispatch_enum;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use tokio::sync::RwLock;

use crate::refusal::Refusal;

#[derive(Serialize, Deserialize)]
struct Order {
    item: String,
    quantity: NonZeroU32,
}

#[derive(Deserialize)]
struct Lookup {
    id: usize,
}

#[derive(Default)]
pub struct Endpoints {
    orders: RwLock<Vec<Order>>,
}

#[dispatch_enum(kind(pub Method), route(pub call))]
#[mapping(name: str, rename_all = "snake_case", prefix = "orders.", derive(FromStr))]
impl Endpoints {
    async fn push(&self, body: &[u8]) -> Result<Value, Refusal> {
        let order: Order = serde_json::from_slice(body)?;
        let mut orders = self.orders.write().await;
        orders.push(order);
        Ok(json!({ "id": orders.len() }))
    }

    async fn get(&self, body: &[u8]) -> Result<Value, Refusal> {
        let Lookup { id } = serde_json::from_slice(body)?;
        let orders = self.orders.read().await;
        match id.checked_sub(1).and_then(|index| orders.get(index)) {
            Some(order) => Ok(json!(order)),
            None => Err(Refusal(StatusCode::NOT_FOUND, format!("there is no order {id}"))),
        }
    }

    #[mapping(name = "system.ping")]
    fn ping(&self, _: &[u8]) -> Result<Value, Refusal> {
        Ok(json!({ "version": env!("CARGO_PKG_VERSION") }))
    }
}
