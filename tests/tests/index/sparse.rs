//! Derived tables that go through the integer index, each against a hand-written `match`.

use std::ffi::c_int;

use dispatch_core::EnumMapping;

const TEAPOT: u16 = 418;

/// Neither `Copy` nor castable.
#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(all)]
#[mapping(code: u16, by_discriminant)]
#[mapping(name: str, rename_all = "snake_case")]
#[mapping(retries: i8, to_only)]
#[repr(u16)]
enum Status {
    #[mapping(retries = 0)]
    Ok = 200,
    #[mapping(retries = -1)]
    Created,
    #[mapping(retries = 2)]
    NotFound = 404,
    #[mapping(retries = i8::MAX)]
    Teapot = TEAPOT,
    Expired,
    #[mapping(retries = 5)]
    BadGateway = 502,
}

impl Drop for Status {
    fn drop(&mut self) {}
}

#[test]
fn sparse_discriminants_go_both_ways() {
    let codes = [200, 201, 404, 418, 419, 502];
    for code in 0..=u16::MAX {
        let position = codes.iter().position(|known| *known == code);
        assert_eq!(Status::try_from_code(code).ok(), position.and_then(|at| Status::ALL.into_iter().nth(at)));
    }
    assert_eq!(Status::ALL.map(|status| status.to_code()), codes);
    let names = ["ok", "created", "not_found", "teapot", "expired", "bad_gateway"];
    assert_eq!(Status::ALL.map(|status| status.to_name()), names);
    let retries = Status::ALL.map(|status| status.try_to_retries().map_err(|error| error.value()));
    assert_eq!(retries, [Ok(0), Ok(-1), Ok(2), Ok(127), Err("Expired"), Ok(5)]);
    assert_eq!(*Status::try_from_code(7).unwrap_err().value(), 7);
}

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(wide: i128)]
#[mapping(errno: c_int, integer)]
#[mapping(flag: u64)]
#[mapping(name: str, by_name)]
enum Far {
    #[mapping(wide = i128::MIN, errno = -110, flag = 1)]
    A = -(1 << 31),
    #[mapping(wide = -1, errno = 2, flag = 1 << 20)]
    B = -1,
    #[mapping(wide = 0 | 0x1_0000_0000_0000_0000, errno = 70_000, flag = 1 << 63)]
    C,
    #[mapping(wide = i128::MAX, errno = c_int::MAX, flag = u64::MAX)]
    D = 1 << 30,
}

#[test]
fn numbers_far_apart_are_hashed() {
    let all = [Far::A, Far::B, Far::C, Far::D];
    assert_eq!(all.map(|far| far.to_wide()), [i128::MIN, -1, 0, i128::MAX]);
    assert_eq!(all.map(|far| far.to_errno()), [-110, 2, 70_000, c_int::MAX]);
    assert_eq!(all.map(|far| far.to_flag()), [1, 1 << 20, 1 << 63, u64::MAX]);
    assert_eq!(all.map(|far| far.to_name()), ["A", "B", "C", "D"]);
    for far in all {
        assert_eq!(Far::try_from_wide(far.to_wide()), Ok(far));
        assert_eq!(Far::try_from_errno(far.to_errno()), Ok(far));
        assert_eq!(Far::try_from_flag(far.to_flag()), Ok(far));
        assert!(Far::try_from_wide(far.to_wide() ^ 1 << 100).is_err());
        assert!(Far::try_from_errno(far.to_errno() ^ 1 << 16).is_err());
        assert!(Far::try_from_flag(far.to_flag() ^ 1 << 40).is_err());
    }
    assert_eq!(Far::try_from_wide(1 << 64), Ok(Far::C));
    const _: () = assert!(matches!(Far::try_from_errno(-110), Ok(Far::A)) && Far::D.to_flag() == u64::MAX);
}

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(near: i16, narrowest_first, reject = 418 | -5..=-1)]
#[mapping(far: i16, narrowest_first)]
enum Class {
    #[mapping(near = 400..500, far = 400..500)]
    Client,
    #[mapping(near = 404 | 410, far = 404 | 30_000)]
    Gone,
    #[mapping(near = 200 | ..-900, far = -30_000 | 200..=204)]
    Fine,
    #[mapping(near = 600.., far = 10_000..)]
    Future,
    #[mapping(near = code @ 420..=429, far = code @ 420..=429)]
    Busy { code: i16 },
    #[mapping(near = _, far = _)]
    Other(i16),
}

#[test]
fn ranges_captures_and_rejections_nest() {
    for code in i16::MIN..=i16::MAX {
        let near = match code {
            418 | -5..=-1 => None,
            404 | 410 => Some(Class::Gone),
            420..=429 => Some(Class::Busy { code }),
            400..500 => Some(Class::Client),
            200 | ..-900 => Some(Class::Fine),
            600.. => Some(Class::Future),
            _ => Some(Class::Other(code)),
        };
        let far = match code {
            404 | 30_000 => Class::Gone,
            420..=429 => Class::Busy { code },
            400..500 => Class::Client,
            -30_000 | 200..=204 => Class::Fine,
            10_000.. => Class::Future,
            _ => Class::Other(code),
        };
        assert_eq!((Class::try_from_near(code).ok(), Class::from_far(code)), (near, far));
    }
}

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(code: u8, reject = 7)]
#[mapping(name: str, by_name)]
#[repr(u8)]
enum Frame<T> {
    #[mapping(code = 1)]
    Text = 1,
    #[mapping(code = 8 | 9)]
    Close = 80,
    #[mapping(code = 40)]
    Ping = 90,
    #[mapping(code = 255)]
    Pong = 255,
    #[mapping(name = _)]
    Named(String) = 3,
    #[mapping(skip(name), to(name = "held"))]
    Held(T),
}

#[test]
fn a_generic_enum_with_fields_goes_out_through_an_array() {
    let frames =
        [Frame::Text, Frame::Close, Frame::Ping, Frame::Pong, Frame::Named("x".into()), Frame::Held(())];
    assert_eq!(frames.each_ref().map(Frame::to_name), ["Text", "Close", "Ping", "Pong", "x", "held"]);
    assert_eq!(
        frames.map(|frame| frame.try_to_code().ok()),
        [Some(1), Some(8), Some(40), Some(255), None, None]
    );
    let known = (0..=u8::MAX).filter(|code| Frame::<()>::try_from_code(*code).is_ok());
    assert_eq!(Vec::from_iter(known), [1, 8, 9, 40, 255]);
}

macro_rules! fifty_after {
    ($variant:ident) => {
        Self::$variant as isize + 50
    };
}

#[derive(EnumMapping)]
#[mapping(all, name: str, by_name)]
enum Placed {
    A = 10 * line!() as isize,
    B = 10 * line!() as isize,
    C = 10 * line!() as isize,
    D = fifty_after!(C),
}

#[derive(EnumMapping)]
#[mapping(all, name: str, by_name)]
enum Nested {
    A = {
        struct Inner;
        impl Inner {
            const HALF: isize = 50;
            const WHOLE: isize = 2 * Self::HALF;
        }
        Inner::WHOLE
    },
    B = 200,
    C = 300,
    D = 400,
}

#[test]
fn a_discriminant_may_depend_on_where_it_stands() {
    assert_eq!(Placed::ALL.map(|placed| placed.to_name()), ["A", "B", "C", "D"]);
    assert_eq!(Nested::ALL.map(|nested| nested.to_name()), ["A", "B", "C", "D"]);
}
