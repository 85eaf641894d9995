use std::io::ErrorKind;

use dispatch_core::EnumMapping;
use http::{Method, StatusCode};
use prost_types::field::Cardinality;

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(io: ErrorKind, reject = _)]
#[mapping(status: StatusCode, values)]
#[mapping(level: log::Level, const)]
enum Failure {
    #[mapping(io = NotFound, status = NOT_FOUND | GONE, level = Info | Debug | Trace)]
    Missing,
    #[mapping(io = PermissionDenied, status = http::StatusCode::FORBIDDEN, level = Warn)]
    Denied,
    #[mapping(status = INTERNAL_SERVER_ERROR | _, level = Error)]
    Other,
}

#[test]
fn a_non_exhaustive_enum_takes_reject() {
    assert_eq!(Failure::try_from(ErrorKind::NotFound), Ok(Failure::Missing));
    let expected = "unknown value TimedOut for `Failure` in table `io`; accepted: NotFound, PermissionDenied";
    assert_eq!(Failure::try_from_io(ErrorKind::TimedOut).unwrap_err().to_string(), expected);
}

#[test]
fn constants_of_a_struct_map_like_variants() {
    assert_eq!(
        [StatusCode::GONE, StatusCode::FORBIDDEN, StatusCode::OK].map(Failure::from),
        [Failure::Missing, Failure::Denied, Failure::Other]
    );
    assert_eq!(Failure::Missing.status_values(), [StatusCode::NOT_FOUND, StatusCode::GONE]);
    assert_eq!(log::Level::from(Failure::from(&StatusCode::NOT_FOUND)), log::Level::Info);
}

#[test]
fn a_type_that_is_not_copy_maps_by_value_and_by_reference() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(method: Method, rename_all = "UPPERCASE", reject = _, values)]
    enum Verb {
        Get,
        #[mapping(method = PUT | PATCH)]
        Update,
    }
    let custom = Method::from_bytes(b"A-LONG-EXTENSION-METHOD").unwrap();
    assert_eq!(
        (Verb::try_from(Method::GET), Verb::try_from(&Method::PATCH)),
        (Ok(Verb::Get), Ok(Verb::Update))
    );
    assert_eq!(**Verb::try_from(&custom).unwrap_err().value(), custom);
    assert_eq!((Verb::Update.to_method(), Verb::Get.method_values()), (Method::PUT, &[Method::GET][..]));
}

#[test]
fn a_prost_enum_agrees_in_variant_name_and_number() {
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(all, proto: Cardinality, by_name, two_way)]
    #[mapping(name: str, rename_all = "SCREAMING_SNAKE_CASE", prefix = "CARDINALITY_")]
    #[mapping(number: i32, by_discriminant)]
    enum Count {
        Unknown,
        Optional,
        Required,
        Repeated,
    }
    for count in Count::ALL {
        let proto = count.to_proto();
        assert_eq!((count.to_name(), count.to_number()), (proto.as_str_name(), proto as i32));
        assert_eq!((Count::from(proto), Count::try_from_name(proto.as_str_name())), (count, Ok(count)));
    }
}
