use dispatch_core::dispatch_enum;
pub trait Fee {
    fn fee(&self, cents: u32) -> u32;
}
#[doc(hidden)]
#[macro_export]
#[allow(non_local_definitions)]
macro_rules! __dispatch_Fee_HASH {
    ([$name:ident $($tries:ident)*] $($state:tt)*) => {
        $name ! { $($state)* }
    };
    ({ $($next:tt)* } $($state:tt)*) => {
        $($next)* ! { $($state)* { {} { trait Fee { fn fee(& self, cents : u32) -> u32; }
        } {} } }
    };
}
#[doc(hidden)]
pub use __dispatch_Fee_HASH as Fee;
use __dispatch_Fee_HASH as __declared_Fee;
pub enum Plan {
    Basic,
    Trial,
    Custom(Flat),
}
#[automatically_derived]
impl ::core::convert::From<Flat> for Plan {
    #[inline]
    fn from(handler: Flat) -> Self {
        Self::Custom(handler)
    }
}
#[automatically_derived]
impl ::core::convert::TryFrom<Plan> for Flat {
    type Error = Plan;
    #[inline]
    fn try_from(wrapper: Plan) -> ::core::result::Result<Self, Plan> {
        match wrapper {
            Plan::Custom(handler) => ::core::result::Result::Ok(handler),
            other => ::core::result::Result::Err(other),
        }
    }
}
#[automatically_derived]
impl Fee for Plan {
    #[inline]
    fn fee(&self, cents: u32) -> u32 {
        match self {
            Self::Basic => <_ as Fee>::fee(const { &Flat(30) }, cents),
            Self::Trial => <_ as Fee>::fee(const { &FREE }, cents),
            Self::Custom(handler) => <Flat as Fee>::fee(handler, cents),
        }
    }
}
pub struct Flat(u32);
const FREE: Flat = Flat(0);
impl Fee for Flat {
    fn fee(&self, _: u32) -> u32 {
        self.0
    }
}
