use dispatch_core::{EnumMapping, dispatch_enum};

use crate::Refusal;

mod outside {
    #[derive(Debug, Clone, Copy, PartialEq, dispatch_core::EnumMapping)]
    #[mapping(api: str, rename_all = "snake_case", derive(FromStr, Display))]
    #[mapping(hook: str, rename_all = "UPPERCASE", no_from, derive(FromStr, Display), newtype(Hook, derive(Debug, PartialEq)))]
    #[mapping(code: u8, by_discriminant, newtype(Code, #[derive(Debug)], #[repr(transparent)]), derive(FromStr, Display))]
    pub enum Status {
        OnHold = 4,
    }
}

use self::outside::{Code, Hook, Status};

#[test]
fn the_derives_go_to_the_newtype() {
    let shown =
        [Status::OnHold.to_string(), Hook(Status::OnHold).to_string(), Code(Status::OnHold).to_string()];
    assert_eq!(shown, ["on_hold", "ONHOLD", "4"]);
    assert_eq!("ONHOLD".parse(), Ok(Hook(Status::OnHold)));
    assert_eq!("4".parse::<Code>().unwrap().0, Status::OnHold);
    assert_eq!("on_hold".parse::<Hook>().unwrap_err().table().name(), "hook");
    assert_eq!(*"5".parse::<Code>().unwrap_err().value(), "5");
}

#[test]
fn it_converts_both_ways() {
    assert_eq!(Hook::from(Status::OnHold), Hook(Status::OnHold));
    assert_eq!(Status::from(Hook(Status::OnHold)), Status::OnHold);
}

#[test]
fn it_has_the_enums_generics_and_the_tables_error() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, by_name, error = Refusal, newtype(Wire, derive(Debug, PartialEq)), derive(FromStr))]
    enum Slot<'a, T = u8, const N: usize = 2>
    where
        T: Copy,
    {
        Empty,
        #[mapping(skip(wire))]
        Full(&'a [T; N]),
    }

    assert_eq!("Empty".parse::<Wire>(), Ok(Wire(Slot::Empty)));
    assert_eq!("Full".parse::<Wire>(), Err(Refusal::Unknown));
    assert_eq!(Slot::from(Wire(Slot::Full(&['a']))), Slot::Full(&['a']));
}

#[test]
fn a_kind_can_have_one() {
    #[dispatch_enum(kind(Width))]
    #[mapping(name: str, rename_all = "lowercase", newtype(WidthName), derive(Display))]
    enum Number {
        Narrow(u8),
    }

    assert_eq!(WidthName(Number::from(1).kind()).to_string(), "narrow");
}
