//! From a request to a key and a body.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::rejection::{BytesRejection, PathRejection};
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::routing::post;
use axum::{Json, Router};
use serde_json::{Value, json};

use crate::methods::{Endpoints, Method};
use crate::refusal::Refusal;
use crate::webhooks::Service;

const MAX_BODY_BYTES: usize = 64 * 1024;

type Key = Result<Option<Path<String>>, PathRejection>;
type Body = Result<Bytes, BytesRejection>;

pub fn router() -> Router {
    // `{name}` matches no empty segment, and a blank key should get the accepted values too.
    Router::new()
        .route("/gateway/", post(call))
        .route("/gateway/{method}", post(call))
        .route("/webhooks/", post(webhook))
        .route("/webhooks/{service}", post(webhook))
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

fn text(key: Key) -> Result<String, Refusal> {
    Ok(key?.map(|Path(key)| key).unwrap_or_default())
}
