//! The program, run as a user runs it.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use sqlx::ConnectOptions;
use sqlx::sqlite::SqliteConnectOptions;
use tempfile::TempDir;

/// A working directory of its own.
struct Shop(TempDir);

impl Shop {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn with_settings(settings: impl AsRef<[u8]>) -> Self {
        let shop = Self::new();
        fs::write(shop.0.path().join("own.toml"), settings).unwrap();
        shop
    }

    /// The exit code, standard output and standard error.
    fn run(&self, arguments: &str) -> (i32, String, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_checkout"));
        let output = command.args(arguments.split(' ')).current_dir(&self.0).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
    }

    #[track_caller]
    fn prints(&self, arguments: &str) -> String {
        let (code, out, error) = self.run(arguments);
        assert_eq!((code, error.as_str()), (0, ""));
        out
    }

    #[track_caller]
    fn fails(&self, arguments: &str, expected_code: i32, parts: &[&str]) {
        let (code, out, error) = self.run(arguments);
        assert_eq!((code, out.as_str()), (expected_code, ""), "{error}");
        for part in parts {
            assert!(error.contains(part), "{error:?} lacks {part:?}");
        }
    }
}

#[test]
fn each_providers_answer_is_stored_as_our_status() {
    let shop = Shop::new();
    let payments = [
        ("card", 1_200, "paid"),
        ("card", 200_000, "declined"),
        ("wallet", 900, "paid"),
        ("wallet", 9_000, "declined"),
        ("wallet", 90_000, "needs_review"),
        ("bank", 500, "pending"),
        ("bank", 5, "declined"),
    ];
    let mut lines = Vec::new();
    for (provider, cents, status) in payments {
        lines.push(format!("{}: {cents} cents by {provider}, {status}\n", lines.len() + 1));
        assert_eq!(
            &shop.prints(&format!("pay --provider {provider} --cents {cents}")),
            lines.last().unwrap()
        );
    }
    assert_eq!(shop.prints("list"), lines.concat());
    assert_eq!(shop.prints("list --status needs_review"), lines[4]);
}

#[test]
fn each_provider_follows_its_own_settings() {
    let shop = Shop::with_settings(
        "\u{feff}card = { key = 'test_1', capture = false }\r\n[bank]\r\niban = 'XX0000000000000'\r\ninstant = true",
    );
    assert!(shop.prints("--settings own.toml pay --provider card --cents 500").ends_with("pending\n"));
    assert!(shop.prints("--settings own.toml pay --provider bank --cents 500").ends_with("paid\n"));
}

#[test]
fn help_lists_the_providers() {
    let shop = Shop::new();
    assert!(shop.prints("--help").contains("[possible values: card, wallet, bank]"));
    assert!(shop.prints("pay --help").contains("- wallet: A prepaid account"));
    shop.fails("pay --provider cash --cents 1", 2, &["[possible values: card, wallet, bank]"]);
}

#[test]
fn the_schema_has_the_stored_spelling() {
    let schema: Value = serde_json::from_str(&Shop::new().prints("schema")).unwrap();
    let values: Vec<&Value> =
        schema["anyOf"].as_array().unwrap().iter().map(|choice| &choice["enum"][0]).collect();
    assert_eq!(json!(values), json!(["pending", "paid", "declined", "needs_review"]));
}

#[test]
fn health_asks_the_configured_providers() {
    assert_eq!(Shop::new().prints("health"), "card: ok\nwallet: ok\nbank: ok\n");

    let shop = Shop::with_settings("bank.iban = 'XX00'\nwallet.account = 'a@example.com'");
    let expected = ("wallet: ok\nbank: the IBAN is too short\n", "error: 1 of 2 providers failed\n");
    assert_eq!(shop.run("health --settings own.toml"), (1, expected.0.into(), expected.1.into()));
}

#[test]
fn a_provider_that_is_not_configured_is_refused() {
    let shop = Shop::with_settings("wallet.account = 'a@example.com'");
    shop.fails(
        "--settings own.toml pay --provider bank --cents 500",
        1,
        &["no handler for `bank`; available: `wallet`"],
    );
    assert_eq!(shop.prints("list"), "");
}

#[tokio::test]
async fn an_unknown_stored_status_is_named() {
    let shop = Shop::new();
    shop.prints("pay --provider card --cents 1");
    let options = SqliteConnectOptions::new().filename(shop.0.path().join("checkout.sqlite"));
    let mut database = options.connect().await.unwrap();
    sqlx::query("UPDATE payments SET status = 'refunded'").execute(&mut database).await.unwrap();
    shop.fails("list", 1, &["payment 1:", r#"unknown value "refunded" for `Status`"#]);
}

#[test]
fn a_bad_settings_file_is_explained() {
    let cases: [(&[u8], &[&str]); 8] = [
        (b"[card", &["line 1", "unclosed table"]),
        (b"\n[cash]", &["line 2", r#"unknown value "cash""#, r#""card", "wallet", "bank""#]),
        (b"[wallet]", &["line 1", "missing field `account`"]),
        (b"[wallet]\naccount = 7", &["line 2", "expected a string"]),
        (b"[bank]\niban = ''\ninstnat = true", &["line 3", "unknown field `instnat`"]),
        (b"[bank]\n[bank]", &["line 2", "duplicate key"]),
        (b"\xff\xfe[\0", &["save it as UTF-8"]),
        (b"# nothing", &["no provider has a section"]),
    ];
    for (settings, parts) in cases {
        Shop::with_settings(settings).fails(
            "--settings own.toml health",
            1,
            &[parts, &["own.toml: "]].concat(),
        );
    }
    Shop::new().fails("--settings gone.toml health", 1, &["gone.toml: "]);
}
