//! Tables with so many variants that arrays take the place of their `match`es.

use dispatch_tests::Scratch;

const CHECKS: &str = r#"
    const _: () = assert!(matches!(Plain::try_from_wire("ad-03"), Ok(Plain::K1)));

    #[test]
    fn every_key_reads_back() {
        for (position, key) in KEYS.into_iter().enumerate() {
            assert_eq!(Plain::try_from_wire(&key.to_lowercase()).as_ref(), Ok(&Plain::ALL[position]));
            assert_eq!(Plain::ALL[position].to_wire(), key);
            let row = &<Plain as dispatch_core::EnumMapping>::TABLES[0].rows()[position];
            assert_eq!((row.variant(), row.accepts()), (&*format!("K{position}"), &[dispatch_core::Value::Str(key)][..]));
            assert_eq!(Mixed::from_wire(key).try_to_wire(), Ok(key));
            assert!(!matches!(Mixed::from_wire(key), Mixed::Other(_)));
            let code = (position * position) as i32;
            assert_eq!(Sparse::try_from_code(code).map(|found| (found.to_wire(), found.to_code())), Ok((key, code)));
            assert!(Sparse::try_from_code(-code - 1).is_err() && Sparse::try_from_code(4 * code + 2).is_err());
            assert!(Plain::try_from_wire(&format!("{key}!")).is_err());
        }
        assert_eq!(Mixed::from_wire("other").try_to_wire(), Ok("other"));
        assert_eq!(Mixed::Written.try_to_wire(), Ok("written"));
        assert_eq!(Mixed::Silent.try_to_wire().unwrap_err().value(), "Silent");
    }
"#;

#[test]
fn a_large_table_maps_like_a_small_one() {
    let keys: Vec<&str> = include_str!("../keys/iso-3166-subdivisions.txt").lines().take(1_100).collect();
    let variants: Vec<String> =
        keys.iter().enumerate().map(|(n, key)| format!("#[mapping(wire = {key:?})] K{n},")).collect();
    let spread = |(n, variant): (usize, &String)| variant.replace(',', &format!(" = {},", n * n));
    let sparse: Vec<String> = variants.iter().enumerate().map(spread).collect();
    let variants = variants.join("\n");
    // Neither is `Copy`, and discriminants differ from positions.
    let source = format!(
        r#"#![deny(warnings)]
        pub const KEYS: [&str; 1_100] = {keys:?};

        #[derive(Debug, PartialEq, dispatch_core::EnumMapping)]
        #[mapping(all, wire: str, ignore_case)]
        pub enum Plain {{ {shifted} }}

        #[derive(dispatch_core::EnumMapping)]
        #[mapping(wire: str)]
        pub enum Mixed {{ Silent, #[mapping(wire = _)] Other(String), {variants} #[mapping(to(wire = "written"))] Written }}

        #[derive(Debug, PartialEq, dispatch_core::EnumMapping)]
        #[mapping(all, code: i32, by_discriminant)]
        #[mapping(wire: str)]
        pub enum Sparse {{ {sparse} }}
        impl Drop for Sparse {{ fn drop(&mut self) {{}} }}
        {CHECKS}"#,
        sparse = sparse.join("\n"),
        shifted = variants.replace("K7,", "K7 = 2_000,"),
    );
    let output = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "large", "2024", "dispatch-core", &source)
        .run(&["test", "--lib"], &[]);
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("1 passed"), "{report}{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn a_row_of_metadata_is_no_larger_than_a_name_and_a_value() {
    use dispatch_core::{Row, Value};
    assert_eq!(size_of::<Row>(), size_of::<(&str, Value)>());
}
