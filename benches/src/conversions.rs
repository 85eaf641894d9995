//! Enum to enum, integer to enum and enum to string, beside a hand-written `match` and the peers.

use dispatch_core::EnumMapping;

use crate::contest::{Contest, over, random_numbers};

#[derive(
    Clone, Copy, EnumMapping, num_enum::TryFromPrimitive, strum::FromRepr, strum::IntoStaticStr, o2o::o2o,
)]
#[mapping(all)]
#[mapping(code: u16, by_discriminant, no_from)]
#[mapping(name: str, rename_all = "snake_case", no_from)]
#[strum(serialize_all = "snake_case")]
#[owned_into(Outcome)]
#[repr(u16)]
enum Status {
    #[into(Done)]
    Ok = 200,
    #[into(Done)]
    Created = 201,
    #[into(Waiting)]
    Accepted = 202,
    #[into(Moved)]
    Found = 302,
    #[into(Done)]
    NotModified = 304,
    #[into(Refused)]
    BadRequest = 400,
    #[into(Refused)]
    Forbidden = 403,
    #[into(Moved)]
    Gone = 410,
    #[into(Waiting)]
    TooManyRequests = 429,
    #[into(Broken)]
    BadGateway = 502,
}

#[derive(Clone, Copy, EnumMapping, num_enum::TryFromPrimitive, strum::FromRepr)]
#[mapping(status: Status, no_from)]
#[mapping(number: u8, by_discriminant, no_from)]
#[repr(u8)]
enum Outcome {
    #[mapping(status = Ok | Created | NotModified)]
    Done,
    #[mapping(status = Accepted | TooManyRequests)]
    Waiting,
    #[mapping(status = Found | Gone)]
    Moved,
    #[mapping(status = BadRequest | Forbidden)]
    Refused,
    #[mapping(status = BadGateway)]
    Broken,
}

#[derive(Clone, Copy, EnumMapping)]
#[mapping(code: u16, no_from)]
enum Class {
    #[mapping(code = 100..=199)]
    Informational,
    #[mapping(code = 200..=299 | 304)]
    Success,
    #[mapping(code = 301..=303 | 307 | 308)]
    Redirect,
    #[mapping(code = 408 | 425 | 429 | 502..=504)]
    Retry,
    #[mapping(code = 401 | 403 | 407)]
    Denied,
    #[mapping(code = _)]
    Failed,
}

fn class_of_code(code: u16) -> Class {
    match code {
        100..=199 => Class::Informational,
        200..=299 | 304 => Class::Success,
        301..=303 | 307 | 308 => Class::Redirect,
        408 | 425 | 429 | 502..=504 => Class::Retry,
        401 | 403 | 407 => Class::Denied,
        _ => Class::Failed,
    }
}

fn outcome_of_status(status: Status) -> Outcome {
    match status {
        Status::Ok | Status::Created | Status::NotModified => Outcome::Done,
        Status::Accepted | Status::TooManyRequests => Outcome::Waiting,
        Status::Found | Status::Gone => Outcome::Moved,
        Status::BadRequest | Status::Forbidden => Outcome::Refused,
        Status::BadGateway => Outcome::Broken,
    }
}

fn outcome_of_number(number: u8) -> Option<Outcome> {
    match number {
        0 => Some(Outcome::Done),
        1 => Some(Outcome::Waiting),
        2 => Some(Outcome::Moved),
        3 => Some(Outcome::Refused),
        4 => Some(Outcome::Broken),
        _ => None,
    }
}

fn status_of_code(code: u16) -> Option<Status> {
    match code {
        200 => Some(Status::Ok),
        201 => Some(Status::Created),
        202 => Some(Status::Accepted),
        302 => Some(Status::Found),
        304 => Some(Status::NotModified),
        400 => Some(Status::BadRequest),
        403 => Some(Status::Forbidden),
        410 => Some(Status::Gone),
        429 => Some(Status::TooManyRequests),
        502 => Some(Status::BadGateway),
        _ => None,
    }
}

fn name_of_status(status: Status) -> &'static str {
    match status {
        Status::Ok => "ok",
        Status::Created => "created",
        Status::Accepted => "accepted",
        Status::Found => "found",
        Status::NotModified => "not_modified",
        Status::BadRequest => "bad_request",
        Status::Forbidden => "forbidden",
        Status::Gone => "gone",
        Status::TooManyRequests => "too_many_requests",
        Status::BadGateway => "bad_gateway",
    }
}

pub fn contests() -> Vec<Contest> {
    let statuses = || random_numbers(Status::ALL.len()).into_iter().map(|n| Status::ALL[n]);
    // One number past the last variant makes some of the integers unknown.
    let numbers = || random_numbers(Outcome::Broken as usize + 2).into_iter().map(|n| n as u8);
    let codes = || {
        let picks = random_numbers(Status::ALL.len() + 1).into_iter();
        picks.map(|n| Status::ALL.get(n).map_or(418, |&status| status as u16))
    };
    let outcome = |outcome: Option<Outcome>| outcome.map_or(u64::MAX, |outcome| outcome as u64);
    let status = |status: Option<Status>| status.map_or(u64::MAX, |status| status as u64);
    let text = |text: &str| std::hint::black_box(text).len() as u64;

    vec![
        Contest {
            job: "enum to enum".into(),
            contestants: vec![
                ("ours", over(statuses(), |&s, _| Outcome::from_status(s) as u64)),
                ("by hand", over(statuses(), |&s, _| outcome_of_status(s) as u64)),
                ("o2o", over(statuses(), |&s, _| Into::<Outcome>::into(s) as u64)),
            ],
        },
        Contest {
            job: "dense integer to enum".into(),
            contestants: vec![
                ("ours", over(numbers(), move |&n, _| outcome(Outcome::try_from_number(n).ok()))),
                ("by hand", over(numbers(), move |&n, _| outcome(outcome_of_number(n)))),
                ("num_enum", over(numbers(), move |&n, _| outcome(Outcome::try_from(n).ok()))),
                ("strum", over(numbers(), move |&n, _| outcome(Outcome::from_repr(n)))),
            ],
        },
        Contest {
            job: "sparse integer to enum".into(),
            contestants: vec![
                ("ours", over(codes(), move |&n, _| status(Status::try_from_code(n).ok()))),
                ("by hand", over(codes(), move |&n, _| status(status_of_code(n)))),
                ("num_enum", over(codes(), move |&n, _| status(Status::try_from(n).ok()))),
                ("strum", over(codes(), move |&n, _| status(Status::from_repr(n)))),
            ],
        },
        Contest {
            job: "codes and ranges to six classes".into(),
            contestants: vec![
                ("ours", over(codes(), |&n, _| Class::from_code(n) as u64)),
                ("by hand", over(codes(), |&n, _| class_of_code(n) as u64)),
            ],
        },
        Contest {
            job: "sparse enum to string".into(),
            contestants: vec![
                ("ours", over(statuses(), move |&s, _| text(s.to_name()))),
                ("by hand", over(statuses(), move |&s, _| text(name_of_status(s)))),
                ("strum", over(statuses(), move |&s, _| text(s.into()))),
            ],
        },
    ]
}
