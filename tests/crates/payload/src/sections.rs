//! A `Subset` as a map from kinds to payloads.

use dispatch_core::{Subset, dispatch_enum};

use self::sinks::{Kind, Sink};

mod sinks {
    /// Its kind is less visible than it is.
    #[super::dispatch_enum(plain, kind(pub(super) Kind), payload(Deserialize, Serialize))]
    #[mapping(name: str, rename_all = "lowercase", derive(Display, Deserialize, Serialize))]
    #[derive(Debug, PartialEq)]
    pub enum Sink {
        Console,
        #[mapping(name = "file" | "disk")]
        File {
            path: String,
        },
        Port(u16),
    }
}

fn all() -> Subset<Sink> {
    Subset::from_iter([Sink::Console, Sink::File { path: "log".into() }, Sink::Port(514)])
}

#[test]
fn the_sections_of_a_file_become_handlers() {
    let sinks: Subset<Sink> = toml::from_str("port = 514\n[file]\npath = 'log'\n[console]").unwrap();
    assert!(sinks.iter().eq(&all()));
}

#[test]
fn what_is_written_reads_back() {
    let text = serde_json::to_string(&all()).unwrap();
    assert_eq!(text, r#"{"console":null,"file":{"path":"log"},"port":514}"#);
    assert!(serde_json::from_str::<Subset<Sink>>(&text).unwrap().iter().eq(&all()));
    let bytes = postcard::to_allocvec(&all()).unwrap();
    assert!(postcard::from_bytes::<Subset<Sink>>(&bytes).unwrap().iter().eq(&all()));

    let mut sinks = all();
    sinks.remove(Kind::Console);
    assert!(toml::from_str::<Subset<Sink>>(&toml::to_string(&sinks).unwrap()).unwrap().iter().eq(&sinks));
}

#[test]
fn each_error_shows_its_line() {
    for (text, line, message) in [
        ("[file]\npath = 'a'\n[disk]\npath = 'b'", "line ", "`file` comes twice"),
        ("\n[socket]", "line 2", r#"unknown value "socket""#),
        ("[file]\n\npath = 1", "line 3", "expected a string"),
    ] {
        let error = toml::from_str::<Subset<Sink>>(text).unwrap_err().to_string();
        assert!(error.contains(line) && error.contains(message), "{error}");
    }
    let error = serde_json::from_str::<Subset<Sink>>("{\"port\":1,\n\"port\":2}").unwrap_err();
    assert_eq!(error.to_string(), "`port` comes twice; keep one at line 2 column 6");
}
