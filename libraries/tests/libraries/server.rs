//! The server that `with-postgres` starts.

use std::env;
use std::io::{self, Write};
use std::thread;

/// The server's URL. Without one, the test is reported as skipped, or fails under CI.
pub fn url() -> Option<String> {
    let url = env::var("DISPATCH_TEST_POSTGRES").ok();
    if url.is_none() {
        let advice = "no PostgreSQL server; run `./with-postgres cargo test`";
        assert!(env::var_os("CI").is_none(), "{advice}");
        // The test runner would hide what `eprintln!` prints.
        let line = format!("skipped {}: {advice}\n", thread::current().name().unwrap_or("a test"));
        io::stderr().write_all(line.as_bytes()).unwrap();
    }
    url
}
