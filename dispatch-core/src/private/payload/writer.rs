//! Writes only the content of an enum's variant.

use serde::ser::{
    Error, Impossible, SerializeStruct, SerializeStructVariant, SerializeTuple, SerializeTupleVariant,
};
use serde::{Serialize, Serializer};

pub struct Writer<S>(pub S);

/// The fields of a variant, as those of a tuple or a struct.
pub struct Fields<Inner>(Inner);

/// The methods that serde's derive never calls for an enum.
macro_rules! refuse {
    ($($method:ident $(<$value:ident>)? ($($argument:ty),*) -> $output:ident;)*) => {$(
        fn $method $(<$value: Serialize + ?Sized>)? (self, $(_: $argument),*) -> Result<Self::$output, S::Error> {
            Err(S::Error::custom("only a variant has a payload"))
        }
    )*};
}

impl<S: Serializer> Serializer for Writer<S> {
    type Ok = S::Ok;
    type Error = S::Error;
    type SerializeTupleVariant = Fields<S::SerializeTuple>;
    type SerializeStructVariant = Fields<S::SerializeStruct>;
    type SerializeSeq = Impossible<S::Ok, S::Error>;
    type SerializeTuple = Impossible<S::Ok, S::Error>;
    type SerializeTupleStruct = Impossible<S::Ok, S::Error>;
    type SerializeMap = Impossible<S::Ok, S::Error>;
    type SerializeStruct = Impossible<S::Ok, S::Error>;

    #[inline]
    fn serialize_unit_variant(self, _: &str, _: u32, _: &str) -> Result<S::Ok, S::Error> {
        self.0.serialize_unit()
    }

    #[inline]
    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        _: &str,
        field: &T,
    ) -> Result<S::Ok, S::Error> {
        field.serialize(self.0)
    }

    #[inline]
    fn serialize_tuple_variant(
        self,
        _: &str,
        _: u32,
        _: &str,
        length: usize,
    ) -> Result<Self::SerializeTupleVariant, S::Error> {
        self.0.serialize_tuple(length).map(Fields)
    }

    #[inline]
    fn serialize_struct_variant(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        length: usize,
    ) -> Result<Self::SerializeStructVariant, S::Error> {
        self.0.serialize_struct(variant, length).map(Fields)
    }

    fn collect_str<T: core::fmt::Display + ?Sized>(self, _: &T) -> Result<S::Ok, S::Error> {
        self.serialize_str("")
    }

    refuse! {
        serialize_bool(bool) -> Ok; serialize_char(char) -> Ok; serialize_f32(f32) -> Ok; serialize_f64(f64) -> Ok;
        serialize_i8(i8) -> Ok; serialize_i16(i16) -> Ok; serialize_i32(i32) -> Ok; serialize_i64(i64) -> Ok;
        serialize_u8(u8) -> Ok; serialize_u16(u16) -> Ok; serialize_u32(u32) -> Ok; serialize_u64(u64) -> Ok;
        serialize_str(&str) -> Ok; serialize_bytes(&[u8]) -> Ok;
        serialize_none() -> Ok; serialize_some<T>(&T) -> Ok;
        serialize_unit() -> Ok; serialize_unit_struct(&str) -> Ok; serialize_newtype_struct<T>(&str, &T) -> Ok;
        serialize_seq(Option<usize>) -> SerializeSeq;
        serialize_tuple(usize) -> SerializeTuple;
        serialize_tuple_struct(&str, usize) -> SerializeTupleStruct;
        serialize_map(Option<usize>) -> SerializeMap;
        serialize_struct(&str, usize) -> SerializeStruct;
    }
}

impl<Inner: SerializeTuple> SerializeTupleVariant for Fields<Inner> {
    type Ok = Inner::Ok;
    type Error = Inner::Error;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, field: &T) -> Result<(), Inner::Error> {
        self.0.serialize_element(field)
    }

    #[inline]
    fn end(self) -> Result<Inner::Ok, Inner::Error> {
        self.0.end()
    }
}

impl<Inner: SerializeStruct> SerializeStructVariant for Fields<Inner> {
    type Ok = Inner::Ok;
    type Error = Inner::Error;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        field: &T,
    ) -> Result<(), Inner::Error> {
        self.0.serialize_field(name, field)
    }

    #[inline]
    fn skip_field(&mut self, name: &'static str) -> Result<(), Inner::Error> {
        self.0.skip_field(name)
    }

    #[inline]
    fn end(self) -> Result<Inner::Ok, Inner::Error> {
        self.0.end()
    }
}
