//! Starts the gateway on a free port, and talks HTTP to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

const PROGRAM: &str = env!("CARGO_BIN_EXE_gateway");

struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

struct Gateway {
    address: SocketAddr,
    process: Process,
}

impl Gateway {
    fn start() -> Self {
        let mut process = Process(
            Command::new(PROGRAM)
                .args(["--port", "0"])
                .stdout(Stdio::piped())
                .stderr(Stdio::piped())
                .spawn()
                .unwrap(),
        );
        let line = BufReader::new(process.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let address: SocketAddr = line.strip_prefix("listening on http://").unwrap().parse().unwrap();
        assert!(address.ip().is_loopback());
        Self { address, process }
    }

    fn post(&self, path: &str, body: impl AsRef<[u8]>) -> (u16, Value) {
        self.send(&format!("POST {path}"), "", body.as_ref())
    }

    fn github(&self, name: &str, body: &str) -> (u16, Value) {
        self.send("POST /events/github", &format!("X-GitHub-Event: {name}\r\n"), body.as_bytes())
    }

    fn send(&self, request: &str, headers: &str, body: &[u8]) -> (u16, Value) {
        let address = self.address;
        let length = body.len();
        let head = format!(
            "{request} HTTP/1.1\r\n{headers}Host: {address}\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n"
        );
        let mut stream = TcpStream::connect(address).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
        stream.write_all(&[head.as_bytes(), body].concat()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        (head.split(' ').nth(1).unwrap().parse().unwrap(), serde_json::from_str(body).unwrap())
    }

    #[track_caller]
    fn refuses(&self, path: &str, body: impl AsRef<[u8]>, code: u16, message: &str) {
        let (actual, reply) = self.post(path, body);
        assert!(actual == code && reply["error"].as_str().unwrap().contains(message), "{actual} {reply}");
    }
}

fn stripe_event(status: &str) -> String {
    json!({ "object": "event", "data": { "object": { "object": "payment_intent", "status": status } } })
        .to_string()
}

#[test]
fn dotted_names_reach_handlers_that_share_state() {
    let gateway = Gateway::start();
    let order = json!({ "item": "tyre", "quantity": 4 });
    assert_eq!(gateway.post("/gateway/orders.push", order.to_string()), (200, json!({ "id": 1 })));
    assert_eq!(gateway.post("/gateway/orders.get", r#"{"id":1}"#), (200, order));
    gateway.refuses("/gateway/orders.get", r#"{"id":0}"#, 404, "there is no order 0");
    assert_eq!(
        gateway.post("/gateway/system.ping", ""),
        (200, json!({ "version": env!("CARGO_PKG_VERSION") }))
    );
}

#[test]
fn every_stripe_status_is_mapped() {
    let gateway = Gateway::start();
    for status in include_str!("../../../tests/keys/stripe-payment-statuses.txt").lines() {
        let ours = match status {
            "succeeded" => "done",
            "processing" => "pending",
            "canceled" => "cancelled",
            _ => "needs_action",
        };
        assert_eq!(gateway.post("/webhooks/stripe", stripe_event(status)), (200, json!({ "status": ours })));
    }
}

#[test]
fn only_a_payment_intent_is_read_as_a_payment() {
    let gateway = Gateway::start();
    let event =
        |name: Value, object: Value| json!({ "type": name, "data": { "object": object } }).to_string();
    for name in [json!("payment_intent.succeeded"), Value::Null] {
        let reply = gateway.post("/webhooks/stripe", event(name, json!({ "status": "succeeded" })));
        assert_eq!(reply, (200, json!({ "status": "done" })));
    }
    for (name, object, shown) in [
        (json!("charge.refund.updated"), json!({ "object": "refund", "status": "succeeded" }), "refund"),
        (json!("refund.updated"), json!({ "status": "succeeded" }), "refund"),
        (Value::Null, json!({ "object": "setup_intent", "status": "canceled" }), "setup_intent"),
        (json!("customer.created"), json!({ "object": "customer" }), "customer"),
    ] {
        let message = format!(r#""{shown}" for `StripeObject` in table `name`; accepted: "payment_intent""#);
        gateway.refuses("/webhooks/stripe", event(name, object), 400, &message);
    }
}

#[test]
fn a_grpc_status_without_a_code_is_ok_and_another_object_is_not() {
    let gateway = Gateway::start();
    for body in ["{}", r#"{"code":null}"#, r#"{"message":"","details":[]}"#] {
        assert_eq!(gateway.post("/webhooks/grpc", body), (200, json!({ "status": "done" })), "{body}");
    }
    gateway.refuses("/webhooks/grpc", r#"{"error":{"code":14}}"#, 400, "unknown field `error`");
    gateway.refuses("/webhooks/grpc", r#"{"Code":14}"#, 400, "unknown field `Code`");
    assert_eq!(
        gateway.post("/webhooks/grpc", r#"{"code":14,"id":7}"#),
        (200, json!({ "status": "pending" }))
    );
}

#[test]
fn every_grpc_code_is_mapped_by_name_and_by_number() {
    let gateway = Gateway::start();
    let post = |code: Value| gateway.post("/webhooks/grpc", json!({ "code": code }).to_string());
    for (number, name) in include_str!("../../../tests/keys/grpc-codes.txt").lines().enumerate() {
        let (code, reply) = post(json!(name));
        assert_eq!((code, post(json!(number))), (200, (200, reply)), "{name}");
    }
    let statuses = [0, 1, 5, 14, 16].map(|number| post(json!(number)).1["status"].take());
    assert_eq!(statuses, ["done", "cancelled", "failed", "pending", "needs_action"]);
}

#[test]
fn a_blank_or_unknown_key_gets_the_accepted_values() {
    let gateway = Gateway::start();
    for key in ["", "%20", "orders.pull"] {
        gateway.refuses(
            &format!("/gateway/{key}"),
            "{}",
            400,
            r#"accepted: "orders.push", "orders.get", "system.ping""#,
        );
        gateway.refuses(&format!("/webhooks/{key}"), "{}", 400, r#"accepted: "stripe", "grpc""#);
    }
    gateway.refuses("/gateway/%FF", "{}", 400, "UTF-8");
    gateway.refuses("/webhooks/stripe", stripe_event("paid"), 400, r#"accepted: "succeeded", "#);
    gateway.refuses("/webhooks/grpc", r#"{"code":17}"#, 400, "accepted: 0, 1, 2, ");
}

#[test]
fn a_malformed_or_oversized_body_is_refused() {
    let gateway = Gateway::start();
    for path in ["/gateway/orders.push", "/webhooks/stripe", "/webhooks/grpc"] {
        for body in [&b""[..], b"{", b"[]", b"\xff", br#"{"code":1.5}"#] {
            gateway.refuses(path, body, 400, "malformed body");
        }
        gateway.refuses(path, " ".repeat(64 * 1024 + 1), 413, "limit");
    }
    gateway.refuses("/gateway/orders.push", "{}", 400, "missing field");
    gateway.refuses("/webhooks/stripe", "{}", 400, "missing field `data`");
    gateway.refuses("/webhooks/stripe", r#"{"data":{"object":{}}}"#, 400, "missing field `status`");
}

#[test]
fn a_bad_or_busy_port_is_an_error() {
    let gateway = Gateway::start();
    let busy = gateway.address.port().to_string();
    for (port, message) in [("65536", "--port takes 0 to 65535"), (busy.as_str(), "cannot listen on port")] {
        let output = Command::new(PROGRAM).args(["--port", port]).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains(message));
    }
}

#[test]
fn two_providers_lead_into_one_enum_and_unknown_events_are_kept() {
    let mut gateway = Gateway::start();
    let stripe = |name: &str, object: Value| {
        gateway.post("/events/stripe", json!({ "data": { "object": object }, "type": name }).to_string())
    };
    assert_eq!(
        stripe("invoice.paid", json!({ "id": "in_1", "amount_paid": 900, "livemode": false })),
        (200, json!({ "event": "paid" }))
    );
    assert_eq!(stripe("invoice.payment_failed", json!({ "id": "in_2" })).0, 200);
    assert_eq!(gateway.github("push", r#"{"ref":"refs/heads/main","after":"c0ffee"}"#).0, 200);
    assert_eq!(gateway.github("ping", r#"{"hook_id":1}"#).0, 200);
    // One provider's name means nothing from the other.
    assert_eq!(stripe("push", json!({ "id": 3 })), (200, json!({ "event": "unknown" })));

    let (_, kept) = gateway.send("GET /events", "", b"");
    let kept: Vec<Value> = kept
        .as_array()
        .unwrap()
        .iter()
        .map(|one| json!([one["name"], one["event"], one["payload"]]))
        .collect();
    assert_eq!(
        kept,
        [
            json!(["invoice.paid", "paid", { "id": "in_1", "amount_paid": 900 }]),
            json!(["invoice.payment_failed", "payment_failed", { "id": "in_2", "attempt_count": 0 }]),
            json!(["push", "pushed", { "branch": "refs/heads/main", "commit": "c0ffee" }]),
            json!(["ping", "ping", null]),
            json!(["push", "unknown", { "id": 3 }]),
        ]
    );
    let logged = BufReader::new(gateway.process.0.stderr.take().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(logged, r#"kept the unknown event "push" from stripe"#);
}

#[test]
fn a_bad_event_is_refused_with_its_place_in_the_body() {
    let gateway = Gateway::start();
    let body =
        "{\"data\": {\"object\": {\n\"id\": \"in_1\",\n\"amount_paid\": true}},\n\"type\": \"invoice.paid\"}";
    gateway.refuses("/events/stripe", body, 400, "expected u64 at line 3 column 19");
    gateway.refuses(
        "/events/stripe",
        r#"{"type":"invoice.paid","data":{}}"#,
        400,
        "missing field `object` at line 1",
    );
    gateway.refuses("/events/stripe", "{}", 400, "missing field `type` at line 1");
    gateway.refuses("/events/github", "{}", 400, "X-GitHub-Event");
    gateway.refuses("/events/gitlab", "{}", 400, r#"accepted: "stripe", "github""#);
    gateway.refuses("/events/stripe", " ".repeat(64 * 1024 + 1), 413, "limit");
    let error = json!({ "error": "malformed body: missing field `after` at line 2 column 1" });
    assert_eq!(gateway.github("push", "{\"ref\":\"main\"\n}"), (400, error));
    assert_eq!(gateway.send("GET /events", "", b""), (200, json!([])));
}
