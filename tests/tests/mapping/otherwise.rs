//! `otherwise = expr`, which goes out for every variant that has no value.

use dispatch_core::EnumMapping;

#[test]
fn most_variants_share_one_value() {
    #[derive(EnumMapping)]
    #[mapping(done: bool, to_only, const, otherwise = false, names(to = is_final))]
    #[mapping(http: u16, otherwise = 500, derive(Display))]
    enum Status {
        Open,
        Failed {
            _reason: &'static str,
        },
        #[mapping(done = true, http = 200)]
        Paid,
    }
    const ALL: [Status; 3] = [Status::Open, Status::Failed { _reason: "" }, Status::Paid];
    assert_eq!((const { [ALL[0].is_final(), ALL[1].is_final(), ALL[2].is_final()] }), [false, false, true]);
    assert_eq!((const { ALL[1].to_http() }), 500);
    assert_eq!(ALL.map(|status| status.to_string()), ["500", "500", "200"]);
    assert!(Status::try_from_http(500).is_err(), "it only goes out");
    assert_eq!(Status::TABLES[1].rows()[0].output().unwrap().to_string(), "500");
}

#[test]
fn a_bare_name_belongs_to_the_type_also_beside_moved_payloads() {
    #[derive(Debug, PartialEq)]
    enum Event {
        Paid(u32),
        Ignored,
    }
    #[derive(EnumMapping)]
    #[mapping(event: Event, by_name, two_way, reject = Ignored, otherwise = Ignored)]
    enum Outcome {
        Paid(u32),
        #[mapping(skip(event))]
        Local,
    }
    assert_eq!([Outcome::Paid(5), Outcome::Local].map(Event::from), [Event::Paid(5), Event::Ignored]);
}

#[test]
fn it_may_be_computed_from_self_also_beside_an_array() {
    #[derive(Clone, Copy, EnumMapping)]
    #[mapping(all, fixed: u16, to_only, otherwise = 0, computed: u16, to_only, otherwise = *self as u16 + 1)]
    enum Sparse {
        #[mapping(fixed = 1, computed = 1)]
        A = 100,
        #[mapping(fixed = 2, computed = 2)]
        B = 2000,
        C = 3000,
        #[mapping(fixed = 3, computed = 3)]
        D = 40000,
        #[mapping(fixed = 4, computed = 4)]
        E = 50000,
    }
    assert_eq!(Sparse::ALL.map(|one| one.to_fixed()), [1, 2, 0, 3, 4]);
    assert_eq!(Sparse::ALL.map(|one| one.to_computed()), [1, 2, 3001, 3, 4]);
}
