use dispatch_core::EnumMapping;

#[derive(Debug, EnumMapping)]
#[mapping(paddle: str, by_name, derive(Debug, Display, Clone), newtype(Paddle))]
enum OfTheNewtype {
    Paid,
}

#[derive(EnumMapping)]
#[mapping(db: str, by_name, derive(ToSql, FromSql, Encode))]
enum TraitsOfALibrary {
    Paid,
}

fn main() {}
