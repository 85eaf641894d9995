//! Counts each contestant's instructions by running this program again under callgrind.

use std::hint::black_box;
use std::process::Command;
use std::{env, fs, io};

use crate::contest::{Contest, Run};
use crate::tools;

/// The argument, before a part's name, that makes this program run each contestant once.
pub const RUN_ONCE: &str = "--run-once";

/// The instructions of the first `contestants` contestants of `part`, in their order.
pub fn count(part: &str, contestants: usize) -> io::Result<Vec<u64>> {
    let profile = tools::scratch_file(part).display().to_string();
    let function = concat!(module_path!(), "::counted");
    tools::output(
        Command::new("valgrind")
            .arg("--tool=callgrind")
            .arg(format!("--toggle-collect={function}"))
            .arg(format!("--dump-after={function}"))
            .arg(format!("--callgrind-out-file={profile}"))
            .arg(env::current_exe()?)
            .args([RUN_ONCE, part]),
    )?;
    (1..=contestants).map(|dump| take_total(&format!("{profile}.{dump}"))).collect()
}

fn take_total(path: &str) -> io::Result<u64> {
    let dump = fs::read_to_string(path).unwrap_or_default();
    let total = dump.lines().find_map(|line| line.strip_prefix("totals: ")?.parse().ok());
    let total = total.ok_or_else(|| io::Error::other(format!("callgrind left no count in {path}")))?;
    fs::remove_file(path)?;
    Ok(total)
}

pub fn run_once(contests: &[Contest]) {
    for (_, run) in contests.iter().flat_map(|contest| &contest.contestants) {
        counted(run);
    }
}

#[inline(never)]
fn counted(run: &Run) {
    black_box(run());
}
