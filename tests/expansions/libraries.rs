macro_rules! width {
    (target: $target:ty, table: $table:ty, $($rest:tt)*) => {
        impl $target {
            pub const CHOICES: usize = <$table>::DESCRIPTION.entries.len();
        }
    };
}

#[derive(dispatch_core::EnumMapping)]
#[mapping(wire: str, rename_all = "lowercase", no_from, newtype(WirePlan), derive(AsRef, String, width))]
pub enum Plan {
    /// Costs nothing.
    Free,
    #[mapping(wire = _)]
    Other(String),
}
