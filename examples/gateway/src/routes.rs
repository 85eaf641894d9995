//! From a request to a key and a body.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::rejection::{BytesRejection, PathRejection};
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::HeaderMap;
use axum::routing::{get, post};
use axum::{Json, Router};
use serde_json::{Value, json};

use crate::inbox::Inbox;
use crate::methods::{Endpoints, Method};
use crate::providers::Provider;
use crate::refusal::Refusal;
use crate::webhooks::Service;

const MAX_BODY_BYTES: usize = 64 * 1024;

type Key = Result<Option<Path<String>>, PathRejection>;
type Body = Result<Bytes, BytesRejection>;

pub fn router() -> Router {
    let events = Router::new()
        .route("/events", get(list_events))
        .route("/events/", post(receive_event))
        .route("/events/{provider}", post(receive_event))
        .with_state(Arc::new(Inbox::default()));
    // `{name}` matches no empty segment, and a blank key should get the accepted values too.
    Router::new()
        .route("/gateway/", post(call))
        .route("/gateway/{method}", post(call))
        .route("/webhooks/", post(webhook))
        .route("/webhooks/{service}", post(webhook))
        .merge(events)
        .layer(DefaultBodyLimit::max(MAX_BODY_BYTES))
        .with_state(Arc::new(Endpoints::default()))
}

async fn call(State(endpoints): State<Arc<Endpoints>>, key: Key, body: Body) -> Result<Json<Value>, Refusal> {
    let method: Method = text(key)?.parse()?;
    endpoints.call(method, &body?).await.map(Json)
}

async fn webhook(key: Key, body: Body) -> Result<Json<Value>, Refusal> {
    let service: Service = text(key)?.parse()?;
    Ok(Json(json!({ "status": service.status(&body?)?.to_name() })))
}

async fn receive_event(
    State(inbox): State<Arc<Inbox>>,
    key: Key,
    headers: HeaderMap,
    body: Body,
) -> Result<Json<Value>, Refusal> {
    let provider: Provider = text(key)?.parse()?;
    let (name, event) = provider.read(&headers, &body?)?;
    let reply = json!({ "event": event.kind().to_name() });
    inbox.keep(provider, name, event).await;
    Ok(Json(reply))
}

async fn list_events(State(inbox): State<Arc<Inbox>>) -> Json<Value> {
    Json(inbox.list().await)
}

fn text(key: Key) -> Result<String, Refusal> {
    Ok(key?.map(|Path(key)| key).unwrap_or_default())
}
