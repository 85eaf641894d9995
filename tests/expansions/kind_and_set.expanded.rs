pub trait Notifier {
    fn send(&self, text: &str) -> usize {
        text.len()
    }
}
#[doc(hidden)]
#[macro_export]
#[allow(non_local_definitions)]
macro_rules! __dispatch_Notifier_HASH {
    ([$name:ident $($tries:ident)*] $($state:tt)*) => {
        $name ! { $($state)* }
    };
    ({ $($next:tt)* } $($state:tt)*) => {
        $($next)* ! { $($state)* { {} { trait Notifier { fn send(& self, text : & str) ->
        usize {} } } {} } }
    };
}
#[doc(hidden)]
pub use __dispatch_Notifier_HASH as Notifier;
use __dispatch_Notifier_HASH as __declared_Notifier;
pub trait Connect {
    const PORT: u16;
    fn connect(host: &str) -> Self;
}
#[doc(hidden)]
#[macro_export]
#[allow(non_local_definitions)]
macro_rules! __dispatch_Connect_HASH {
    ([$name:ident $($tries:ident)*] $($state:tt)*) => {
        $name ! { $($state)* }
    };
    ({ $($next:tt)* } $($state:tt)*) => {
        $($next)* ! { $($state)* { {} { trait Connect { const PORT : u16; fn connect(host
        : & str) -> Self; } } {} } }
    };
}
#[doc(hidden)]
pub use __dispatch_Connect_HASH as Connect;
use __dispatch_Connect_HASH as __declared_Connect;
pub enum AnyNotifier {
    Email(Link<25>),
    Chat(Link<443>),
}
#[automatically_derived]
impl ::dispatch_core::__private::Slotted for Channel {
    const SPELLING: &'static ::dispatch_core::__private::Spelling = &::dispatch_core::__private::Spelling {
        names: &["Email", "Chat"],
        display: ::core::option::Option::None,
    };
    #[inline]
    fn slot(__kind: Self) -> ::core::primitive::usize {
        match __kind {
            Self::Email => 0,
            Self::Chat => 1,
        }
    }
}
#[automatically_derived]
impl ::dispatch_core::HasKind for Channel {
    type Kind = Channel;
    type __Slots = [::core::option::Option<Self>; 2];
    #[inline]
    fn kind_of(&self) -> Channel {
        *self
    }
}
#[automatically_derived]
impl ::dispatch_core::HasKind for AnyNotifier {
    type Kind = Channel;
    type __Slots = [::core::option::Option<Self>; 2];
    #[inline]
    fn kind_of(&self) -> Channel {
        ::core::convert::From::from(self)
    }
}
/// Names a variant of `AnyNotifier`, without what it holds.
#[mapping(all)]
pub enum Channel {
    /// Stands for `AnyNotifier::Email`.
    Email,
    /// Stands for `AnyNotifier::Chat`.
    Chat,
}
const _: () = {
    use ::dispatch_core::__private::mapping as __;
    impl Channel {
        /// Every variant, in the order of declaration.
        pub const ALL: [Self; 2] = [Self::Email, Self::Chat];
    }
    #[automatically_derived]
    impl __::Variants for Channel {
        const ALL: &'static [Self] = &Self::ALL;
        #[inline]
        fn index(&self) -> __::usize {
            match *self {
                Self::Email => 0,
                Self::Chat => 1,
            }
        }
    }
    #[automatically_derived]
    impl __::EnumMapping for Channel {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 0] = [];
};
/// One handler for each variant of `AnyNotifier`. Its methods pick one by key.
pub struct Notifiers {
    /// The handler for `Email`.
    pub email: Link<25>,
    /// The handler for `Chat`.
    pub chat: Link<443>,
}
const _: () = {
    mod __module {
        pub(super) use super::*;
        pub(super) const Notifier: () = ();
        pub(super) const Connect: () = ();
    }
    use ::dispatch_core::__private::unannotated as __Notifier0;
    use ::dispatch_core::__private::unannotated as __Connect1;
    {
        use __module::Notifier as __Notifier0;
        use __module::Connect as __Connect1;
        {
            #[automatically_derived]
            impl Notifier for AnyNotifier {
                #[inline]
                fn send(&self, text: &str) -> usize {
                    match self {
                        Self::Email(handler) => {
                            <Link<25> as Notifier>::send(handler, text)
                        }
                        Self::Chat(handler) => {
                            <Link<443> as Notifier>::send(handler, text)
                        }
                    }
                }
            }
            impl Notifiers {
                /// Calls `Notifier::send` on the handler for `key`.
                #[inline]
                pub fn send(
                    &self,
                    key: impl ::dispatch_core::IntoKind<Channel>,
                    text: &str,
                ) -> usize {
                    match ::dispatch_core::IntoKind::<Channel>::into_kind(key) {
                        Channel::Email => <Link<25> as Notifier>::send(&self.email, text),
                        Channel::Chat => <Link<443> as Notifier>::send(&self.chat, text),
                    }
                }
            }
            impl Channel {
                /// The `Connect::PORT` of this kind's handler.
                #[inline]
                pub const fn port(self) -> u16 {
                    match self {
                        Self::Email => <Link<25> as Connect>::PORT,
                        Self::Chat => <Link<443> as Connect>::PORT,
                    }
                }
                /// Calls `Connect::connect` of this kind's handler.
                #[inline]
                pub fn connect(self, host: &str) -> AnyNotifier {
                    match self {
                        Self::Email => {
                            AnyNotifier::Email(<Link<25> as Connect>::connect(host))
                        }
                        Self::Chat => {
                            AnyNotifier::Chat(<Link<443> as Connect>::connect(host))
                        }
                    }
                }
            }
            impl AnyNotifier {
                /// Which variant this is.
                #[inline]
                pub const fn kind(&self) -> Channel {
                    match *self {
                        Self::Email { .. } => Channel::Email,
                        Self::Chat { .. } => Channel::Chat,
                    }
                }
            }
            #[automatically_derived]
            impl ::core::convert::From<&AnyNotifier> for Channel {
                #[inline]
                fn from(wrapper: &AnyNotifier) -> Self {
                    <AnyNotifier>::kind(wrapper)
                }
            }
        }
    }
};
pub struct Link<const PORT: u16>;
impl<const PORT: u16> Notifier for Link<PORT> {}
impl<const PORT: u16> Connect for Link<PORT> {
    const PORT: u16 = PORT;
    fn connect(_: &str) -> Self {
        Self
    }
}
