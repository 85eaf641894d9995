//! The bytes of code and of tables in an object file that holds one lookup and nothing else.

use std::io;
use std::process::Command;

use crate::codes::LISTS;
use crate::markdown::figure;
use crate::tables::TABLES;
use crate::{markdown, tools};

struct Size {
    code: usize,
    data: usize,
}

pub fn report() -> io::Result<()> {
    of_strings()?;
    of_codes()
}

fn of_strings() -> io::Result<()> {
    let columns = ["ours", "ours, error kept", "hashify", "strum", "ours ÷ hashify", "kept ÷ ours"];
    markdown::table("Bytes of code + bytes of tables", "list (keys)", &columns);
    for table in TABLES.iter().filter(|table| !table.ignore_case) {
        let sizes =
            ["ours", "ours_kept", "hashify", "strum"].iter().map(|contestant| size(table.list, contestant));
        let sizes: Vec<Size> = sizes.collect::<io::Result<_>>()?;
        let total = |n: usize| (sizes[n].code + sizes[n].data) as f64;
        let cells = sizes.iter().map(|Size { code, data }| format!("{code} + {data}"));
        markdown::row(&table.label(), cells.chain([total(0) / total(2), total(1) / total(0)].map(figure)));
    }
    Ok(())
}

fn of_codes() -> io::Result<()> {
    let columns = ["way in", "a code", "way out, without the names' text", "a code"];
    markdown::table("Bytes of tables for sparse codes", "list (codes)", &columns);
    for list in LISTS {
        let bytes = [size(list.name, "in")?.data, size(list.name, "out")?.data - list.name_bytes];
        let cells = bytes.map(|bytes| [bytes.to_string(), figure(bytes as f64 / list.count as f64)]);
        markdown::row(&list.label(), cells.concat());
    }
    Ok(())
}

fn size(list: &str, contestant: &str) -> io::Result<Size> {
    let sections = sections(list, contestant)?;
    Ok(Size { code: total(&sections, &[".text"]), data: total(&sections, &[".rodata", ".data"]) })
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

fn total(sections: &str, prefixes: &[&str]) -> usize {
    sections
        .lines()
        .filter(|line| prefixes.iter().any(|prefix| line.starts_with(prefix)))
        .filter_map(|line| line.split_whitespace().nth(1)?.parse::<usize>().ok())
        .sum()
}
