//! The impls of the public type that stands for a kind which is less visible than its wrapper.

/// `$proxy` is a tuple struct around `$kind`.
#[doc(hidden)]
#[macro_export]
macro_rules! __proxy {
    ($proxy:ident, $kind:ty) => {
        #[automatically_derived]
        impl<__Key: ::core::convert::Into<$kind>> ::core::convert::From<__Key> for $proxy {
            #[inline]
            fn from(key: __Key) -> Self {
                Self(::core::convert::Into::into(key))
            }
        }

        impl ::core::fmt::Debug for $proxy {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.0, f)
            }
        }

        #[automatically_derived]
        impl $crate::__private::Slotted for $proxy {
            const SPELLING: &'static $crate::__private::Spelling =
                <$kind as $crate::__private::Slotted>::SPELLING;

            #[inline]
            fn slot(proxy: Self) -> ::core::primitive::usize {
                $crate::__private::Slotted::slot(proxy.0)
            }
        }
    };
}

/// serde's traits, as far as the kind has them. The `for<'any>` lets that bound be false.
#[doc(hidden)]
#[macro_export]
macro_rules! __proxy_serde {
    ($proxy:ident, $kind:ty) => {
        use $crate::__private::payload::serde as __serde;

        #[automatically_derived]
        impl<'de> __serde::Deserialize<'de> for $proxy
        where
            $kind: __serde::Deserialize<'de>,
        {
            fn deserialize<__D: __serde::Deserializer<'de>>(
                from: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                <$kind as __serde::Deserialize<'de>>::deserialize(from).map(Self)
            }
        }

        #[automatically_derived]
        impl __serde::Serialize for $proxy
        where
            for<'any> $kind: __serde::Serialize,
        {
            fn serialize<__S: __serde::Serializer>(
                &self,
                to: __S,
            ) -> ::core::result::Result<__S::Ok, __S::Error> {
                __serde::Serialize::serialize(&self.0, to)
            }
        }
    };
}
