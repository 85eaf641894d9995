use dispatch_core::{EnumMapping, Value};

const GONE: i16 = -410;

#[derive(EnumMapping)]
#[mapping(wire: str, reject = "never")]
#[mapping(code: i16)]
enum Mark {
    #[mapping(wire = "a|b" | "`c`" | "d\n{e}", code = 1..=9 | GONE)]
    Odd,
    #[mapping(wire = _, to(code = 0))]
    Rest,
}

#[test]
fn rows_hold_the_values_of_constants() {
    let [odd, rest] = Mark::TABLES[1].rows() else { panic!("one row a variant") };
    assert_eq!((odd.variant(), odd.accepts()), ("Odd", &[Value::Source("1..=9"), Value::Signed(-410)][..]));
    assert_eq!(
        (odd.output(), rest.accepts(), rest.output()),
        (Some(&Value::Signed(-410)), &[][..], Some(&Value::Signed(0)))
    );
}

#[test]
fn keys_stay_text_in_markdown() {
    let expected = r#"| `Mark` | `wire` in | `wire` out |
|---|---|---|
| `Odd` | `"a\|b"`, ```"`c`"```, `"d\n{e}"` | `"a\|b"` |
| `Rest` | `_` |  |
| rejected | `"never"` |  |
"#;
    assert_eq!(Mark::TABLES[0].to_string(), expected);
}
