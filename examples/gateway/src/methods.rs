//! `POST /gateway/{method}`: a dotted name picks an async handler.

use std::num::NonZeroU32;
use std::sync::Arc;

use axum::http::StatusCode;
use dispatch_core::dispatch_enum;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use tokio::sync::RwLock;

use crate::refusal::Refusal;

#[dispatch_enum]
pub trait Endpoint {
    async fn call(&self, body: &[u8]) -> Result<Value, Refusal>;
}

#[dispatch_enum(Endpoint, kind(Method), set(Endpoints))]
#[mapping(name: str, derive(FromStr))]
pub enum AnyEndpoint {
    #[mapping(name = "orders.push")]
    PushOrder,
    #[mapping(name = "orders.get")]
    GetOrder,
    #[mapping(name = "system.ping")]
    Ping,
}

impl Endpoints {
    pub fn new() -> Self {
        let orders = Orders::default();
        Self { push_order: PushOrder(Arc::clone(&orders)), get_order: GetOrder(orders), ping: Ping }
    }
}

type Orders = Arc<RwLock<Vec<Order>>>;

#[derive(Serialize, Deserialize)]
struct Order {
    item: String,
    quantity: NonZeroU32,
}

pub struct PushOrder(Orders);

impl Endpoint for PushOrder {
    async fn call(&self, body: &[u8]) -> Result<Value, Refusal> {
        let order: Order = serde_json::from_slice(body)?;
        let mut orders = self.0.write().await;
        orders.push(order);
        Ok(json!({ "id": orders.len() }))
    }
}

#[derive(Deserialize)]
struct Lookup {
    id: usize,
}

pub struct GetOrder(Orders);

impl Endpoint for GetOrder {
    async fn call(&self, body: &[u8]) -> Result<Value, Refusal> {
        let Lookup { id } = serde_json::from_slice(body)?;
        let orders = self.0.read().await;
        match id.checked_sub(1).and_then(|index| orders.get(index)) {
            Some(order) => Ok(json!(order)),
            None => Err(Refusal(StatusCode::NOT_FOUND, format!("there is no order {id}"))),
        }
    }
}

pub struct Ping;

impl Endpoint for Ping {
    async fn call(&self, _body: &[u8]) -> Result<Value, Refusal> {
        Ok(json!({ "version": env!("CARGO_PKG_VERSION") }))
    }
}
