//! One lookup and nothing else, chosen with `--cfg probe="list/contestant"`, for `src/sizes.rs`.

include!(concat!(env!("OUT_DIR"), "/probes.rs"));
