//! The servers that `with-postgres` and `with-mariadb` start.

use std::env;
use std::io::{self, Write};
use std::thread;

pub fn postgres_url() -> Option<String> {
    url("DISPATCH_TEST_POSTGRES", "no PostgreSQL server; run `./with-postgres cargo test`")
}

pub fn mysql_url() -> Option<String> {
    url("DISPATCH_TEST_MYSQL", "no MariaDB server; run `./with-mariadb cargo test`")
}

/// A server's URL. Without one, the test is reported as skipped, or fails under CI.
fn url(variable: &str, advice: &str) -> Option<String> {
    let url = env::var(variable).ok();
    if url.is_none() {
        assert!(env::var_os("CI").is_none(), "{advice}");
        // The test runner would hide what `eprintln!` prints.
        let line = format!("skipped {}: {advice}\n", thread::current().name().unwrap_or("a test"));
        io::stderr().write_all(line.as_bytes()).unwrap();
    }
    url
}
