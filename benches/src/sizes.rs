//! The bytes of code and of tables in an object file that holds one lookup and nothing else.

use std::io;
use std::process::Command;

use crate::tables::TABLES;
use crate::{markdown, tools};

const CONTESTANTS: [&str; 4] = ["ours", "ours_kept", "hashify", "strum"];

pub fn report() -> io::Result<()> {
    let columns = CONTESTANTS.map(|name| if name == "ours_kept" { "ours, error kept" } else { name });
    markdown::table("Bytes of code + bytes of tables", "list (keys)", &columns);
    for table in TABLES.iter().filter(|table| !table.ignore_case) {
        let cells = CONTESTANTS.iter().map(|contestant| {
            let sections = sections(table.list, contestant)?;
            let code = total(&sections, &[".text"]);
            let tables = total(&sections, &[".rodata", ".data"]);
            Ok(format!("{code} + {tables}"))
        });
        markdown::row(&table.label(), cells.collect::<io::Result<Vec<_>>>()?);
    }
    Ok(())
}

fn sections(list: &str, contestant: &str) -> io::Result<String> {
    let object = tools::scratch_file(&format!("{list}-{contestant}.o"));
    tools::output(
        Command::new(env!("CARGO"))
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .args(["rustc", "--release", "--example=size_probe", "--", "-Ccodegen-units=1"])
            .arg(format!("--cfg=probe=\"{list}/{contestant}\""))
            .arg(format!("--emit=obj={}", object.display())),
    )?;
    tools::output(Command::new("size").arg("-A").arg(object))
}

fn total(sections: &str, prefixes: &[&str]) -> u64 {
    sections
        .lines()
        .filter(|line| prefixes.iter().any(|prefix| line.starts_with(prefix)))
        .filter_map(|line| line.split_whitespace().nth(1)?.parse::<u64>().ok())
        .sum()
}
