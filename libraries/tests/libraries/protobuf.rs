use dispatch_core::EnumMapping;
use prost::Message;
use prost_types::field_descriptor_proto::Label;
use prost_types::{Field, FieldDescriptorProto, field};

/// `prost-types` ships what prost generated for protobuf's own messages.
#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(typed: field::Cardinality, by_name, reject = Unknown)]
#[mapping(raw: i32)]
enum Cardinality {
    #[mapping(raw = field::Cardinality::Optional as i32)]
    Optional,
    #[mapping(raw = field::Cardinality::Required as i32)]
    Required,
    #[mapping(raw = field::Cardinality::Repeated as i32)]
    Repeated,
}

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(raw: i32)]
enum Presence {
    #[mapping(raw = Label::Repeated as i32)]
    Many,
    #[mapping(raw = _)]
    Other(i32),
}

fn over_the_wire<M: Message + Default>(message: M) -> M {
    M::decode(message.encode_to_vec().as_slice()).unwrap()
}

#[test]
fn reads_the_raw_field() {
    let received = over_the_wire(Field { cardinality: Cardinality::Repeated.into(), ..Field::default() });
    assert_eq!(received.cardinality(), field::Cardinality::Repeated);
    assert_eq!(Cardinality::try_from(received.cardinality), Ok(Cardinality::Repeated));
    assert_eq!(Cardinality::try_from(received.cardinality()), Ok(Cardinality::Repeated));
}

#[test]
fn a_newer_peers_number_is_named_where_prosts_getter_gives_the_default() {
    let received = over_the_wire(Field { cardinality: 9, ..Field::default() });
    assert_eq!(received.cardinality(), field::Cardinality::Unknown);
    assert_eq!(
        Cardinality::try_from(received.cardinality).unwrap_err().to_string(),
        "unknown value 9 for `Cardinality` in table `raw`; accepted: 1, 2, 3",
    );
}

#[test]
fn a_fallback_passes_it_on() {
    let received = over_the_wire(FieldDescriptorProto { label: Some(9), ..FieldDescriptorProto::default() });
    assert_eq!(received.label.map(Presence::from), Some(Presence::Other(9)));
    assert_eq!((Presence::Other(9).to_raw(), Presence::Many.to_raw()), (9, 3));
}
