//! The iterator traits.
//!
//! `for<'any>` stands before each bound that has no parameter of its method. Without it the compiler
//! would check the bound at the impl, and refuse a wrapper over items that are not `Ord`.
//!
//! `where Self: Sized` is written only on methods that borrow `self`, where nothing else says it.

use crate::dispatch_enum;

#[dispatch_enum(remote = core::iter::Iterator)]
pub trait Iterator {
    type Item;
    fn next(&mut self) -> ::core::option::Option<Self::Item>;
    fn size_hint(&self) -> (usize, ::core::option::Option<usize>) {}
    fn nth(&mut self, n: usize) -> ::core::option::Option<Self::Item> {}
    fn count(self) -> usize {}
    fn last(self) -> ::core::option::Option<Self::Item> {}

    fn fold<B, F: ::core::ops::FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {}
    fn reduce<F: ::core::ops::FnMut(Self::Item, Self::Item) -> Self::Item>(
        self,
        f: F,
    ) -> ::core::option::Option<Self::Item> {
    }
    fn for_each<F: ::core::ops::FnMut(Self::Item)>(self, f: F) {}
    fn collect<B: ::core::iter::FromIterator<Self::Item>>(self) -> B {}
    fn partition<B, F>(self, f: F) -> (B, B)
    where
        B: ::core::default::Default + ::core::iter::Extend<Self::Item>,
        F: ::core::ops::FnMut(&Self::Item) -> bool,
    {
    }
    fn sum<S: ::core::iter::Sum<Self::Item>>(self) -> S {}
    fn product<P: ::core::iter::Product<Self::Item>>(self) -> P {}

    fn all<F: ::core::ops::FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool
    where
        Self: ::core::marker::Sized,
    {
    }
    fn any<F: ::core::ops::FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool
    where
        Self: ::core::marker::Sized,
    {
    }
    fn find<P: ::core::ops::FnMut(&Self::Item) -> bool>(
        &mut self,
        predicate: P,
    ) -> ::core::option::Option<Self::Item>
    where
        Self: ::core::marker::Sized,
    {
    }
    fn find_map<B, F: ::core::ops::FnMut(Self::Item) -> ::core::option::Option<B>>(
        &mut self,
        f: F,
    ) -> ::core::option::Option<B>
    where
        Self: ::core::marker::Sized,
    {
    }
    fn position<P: ::core::ops::FnMut(Self::Item) -> bool>(
        &mut self,
        predicate: P,
    ) -> ::core::option::Option<usize>
    where
        Self: ::core::marker::Sized,
    {
    }

    fn max(self) -> ::core::option::Option<Self::Item>
    where
        for<'any> Self::Item: ::core::cmp::Ord,
    {
    }
    fn max_by<F: ::core::ops::FnMut(&Self::Item, &Self::Item) -> ::core::cmp::Ordering>(
        self,
        compare: F,
    ) -> ::core::option::Option<Self::Item> {
    }
    fn max_by_key<B: ::core::cmp::Ord, F: ::core::ops::FnMut(&Self::Item) -> B>(
        self,
        f: F,
    ) -> ::core::option::Option<Self::Item> {
    }
    fn min(self) -> ::core::option::Option<Self::Item>
    where
        for<'any> Self::Item: ::core::cmp::Ord,
    {
    }
    fn min_by<F: ::core::ops::FnMut(&Self::Item, &Self::Item) -> ::core::cmp::Ordering>(
        self,
        compare: F,
    ) -> ::core::option::Option<Self::Item> {
    }
    fn min_by_key<B: ::core::cmp::Ord, F: ::core::ops::FnMut(&Self::Item) -> B>(
        self,
        f: F,
    ) -> ::core::option::Option<Self::Item> {
    }

    fn cmp<I: ::core::iter::IntoIterator<Item = Self::Item>>(self, other: I) -> ::core::cmp::Ordering
    where
        for<'any> Self::Item: ::core::cmp::Ord,
    {
    }
    fn partial_cmp<I: ::core::iter::IntoIterator>(
        self,
        other: I,
    ) -> ::core::option::Option<::core::cmp::Ordering>
    where
        Self::Item: ::core::cmp::PartialOrd<I::Item>,
    {
    }
    fn eq<I: ::core::iter::IntoIterator>(self, other: I) -> bool
    where
        Self::Item: ::core::cmp::PartialEq<I::Item>,
    {
    }
    fn ne<I: ::core::iter::IntoIterator>(self, other: I) -> bool
    where
        Self::Item: ::core::cmp::PartialEq<I::Item>,
    {
    }
    fn lt<I: ::core::iter::IntoIterator>(self, other: I) -> bool
    where
        Self::Item: ::core::cmp::PartialOrd<I::Item>,
    {
    }
    fn le<I: ::core::iter::IntoIterator>(self, other: I) -> bool
    where
        Self::Item: ::core::cmp::PartialOrd<I::Item>,
    {
    }
    fn gt<I: ::core::iter::IntoIterator>(self, other: I) -> bool
    where
        Self::Item: ::core::cmp::PartialOrd<I::Item>,
    {
    }
    fn ge<I: ::core::iter::IntoIterator>(self, other: I) -> bool
    where
        Self::Item: ::core::cmp::PartialOrd<I::Item>,
    {
    }

    fn is_sorted(self) -> bool
    where
        for<'any> Self::Item: ::core::cmp::PartialOrd,
    {
    }
    fn is_sorted_by<F: ::core::ops::FnMut(&Self::Item, &Self::Item) -> bool>(self, compare: F) -> bool {}
    fn is_sorted_by_key<F: ::core::ops::FnMut(Self::Item) -> K, K: ::core::cmp::PartialOrd>(
        self,
        f: F,
    ) -> bool {
    }
}

#[dispatch_enum(remote = core::iter::DoubleEndedIterator)]
pub trait DoubleEndedIterator: ::core::iter::Iterator {
    fn next_back(&mut self) -> ::core::option::Option<Self::Item>;
    fn nth_back(&mut self, n: usize) -> ::core::option::Option<Self::Item> {}
    fn rfold<B, F: ::core::ops::FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {}
    fn rfind<P: ::core::ops::FnMut(&Self::Item) -> bool>(
        &mut self,
        predicate: P,
    ) -> ::core::option::Option<Self::Item>
    where
        Self: ::core::marker::Sized,
    {
    }
}

#[dispatch_enum(remote = core::iter::ExactSizeIterator)]
pub trait ExactSizeIterator: ::core::iter::Iterator {
    fn len(&self) -> usize {}
}
