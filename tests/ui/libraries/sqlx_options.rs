use dispatch_core::EnumMapping;

// The tables are of a type that sqlx is not asked to serve, since this crate does not depend on it.
#[derive(EnumMapping)]
#[mapping(a: u128, by_discriminant, no_from, newtype(A), derive(Sqlx(typename = "status")))]
#[mapping(b: u128, by_discriminant, no_from, newtype(B), derive(Sqlx(type_name = status)))]
#[mapping(c: u128, by_discriminant, no_from, newtype(C), derive(sqlx::Type))]
#[mapping(d: u128, by_discriminant, derive(Sqlx(type_name = "status")))]
enum Status {
    Paid,
}

fn main() {}
