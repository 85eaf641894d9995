use dispatch_core::EnumMapping;

// The tables are of a type that no library is asked to serve, since this crate depends on none.
#[derive(EnumMapping)]
#[mapping(a: u128, by_discriminant, no_from, newtype(A), derive(Rusqlite(version = "0.45")))]
#[mapping(b: u128, by_discriminant, no_from, newtype(B), derive(Diesel(version = "2.3", sql_type = "Mood")))]
#[mapping(c: u128, by_discriminant, no_from, newtype(C), derive(ToSchema(name = Status)))]
#[mapping(d: u128, by_discriminant, derive(Postgres(type_name = "status")))]
enum Status {
    Paid,
}

fn main() {}
