//! Tables whose type is a reference.

use dispatch_core::EnumMapping;

#[derive(Debug, PartialEq)]
enum Source {
    Local,
    Port(u16),
    Pinned(String),
}

#[test]
fn bare_names_belong_to_what_the_reference_points_at() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(owned: &'a Source, by_name, from_only)]
    enum Borrowed<'a> {
        Local,
        Port(&'a u16),
        Pinned(&'a String),
    }
    let sources = [Source::Local, Source::Port(80), Source::Pinned("1".into())];
    let borrowed: Vec<Borrowed<'_>> = sources.iter().map(Borrowed::from).collect();
    assert_eq!(borrowed, [Borrowed::Local, Borrowed::Port(&80), Borrowed::Pinned(&"1".to_owned())]);
}

#[test]
fn a_bare_name_goes_out_as_a_reference() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(source: &Source)]
    enum Reach {
        #[mapping(source = Local | Source::Pinned(_))]
        Near,
        #[mapping(source = Port(443))]
        Secure,
        #[mapping(source = Port(_), to(source = Port(80)))]
        Far,
    }
    assert_eq!(Reach::from_source(&Source::Pinned("1".into())), Reach::Near);
    assert_eq!(Reach::from_source(&Source::Port(8)), Reach::Far);
    assert_eq!(
        [Reach::Near, Reach::Secure, Reach::Far].map(|reach| reach.to_source()),
        [&Source::Local, &Source::Port(443), &Source::Port(80)]
    );
}

#[test]
fn constants_match_through_a_reference() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(status: &http::StatusCode, reject = _)]
    enum Reply {
        #[mapping(status = OK | CREATED)]
        Fine,
    }
    assert_eq!(Reply::try_from(&http::StatusCode::CREATED), Ok(Reply::Fine));
    assert!(Reply::try_from(&http::StatusCode::GONE).is_err());
    assert_eq!(Reply::Fine.to_status(), &http::StatusCode::OK);
}
