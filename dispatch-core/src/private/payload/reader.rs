//! Reads an enum whose variant is known, from a format that holds only its content.

use serde::Deserializer;
use serde::de::value::U64Deserializer;
use serde::de::{DeserializeSeed, EnumAccess, Error, IgnoredAny, VariantAccess, Visitor};

pub struct Reader<D> {
    /// The position of the variant. Those that serde skips come after all others.
    variant: usize,
    content: D,
}

impl<D> Reader<D> {
    #[inline]
    pub const fn new(variant: usize, content: D) -> Self {
        Self { variant, content }
    }
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Reader<D> {
    type Error = D::Error;

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        owner: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match variants.get(self.variant) {
            Some(name) => visitor.visit_enum(Variant { position: self.variant, name, content: self.content }),
            None => Err(D::Error::custom(format_args!(
                "this variant of `{owner}` is skipped, so it has no payload to read"
            ))),
        }
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, D::Error> {
        Err(D::Error::custom("only a variant has a payload"))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

struct Variant<D> {
    position: usize,
    name: &'static str,
    content: D,
}

impl<'de, D: Deserializer<'de>> EnumAccess<'de> for Variant<D> {
    type Error = D::Error;
    type Variant = Self;

    #[inline]
    fn variant_seed<Tag: DeserializeSeed<'de>>(self, tag: Tag) -> Result<(Tag::Value, Self), D::Error> {
        let tag = tag.deserialize(U64Deserializer::<D::Error>::new(self.position as u64))?;
        Ok((tag, self))
    }
}

impl<'de, D: Deserializer<'de>> VariantAccess<'de> for Variant<D> {
    type Error = D::Error;

    /// The content must be consumed, since more may follow it. A binary format may not know where a value ends
    /// unless it is told the type, so it is asked for the unit that was written.
    #[inline]
    fn unit_variant(self) -> Result<(), D::Error> {
        if self.content.is_human_readable() {
            self.content.deserialize_ignored_any(IgnoredAny)?;
        } else {
            self.content.deserialize_unit(IgnoredAny)?;
        }
        Ok(())
    }

    #[inline]
    fn newtype_variant_seed<Field: DeserializeSeed<'de>>(
        self,
        field: Field,
    ) -> Result<Field::Value, D::Error> {
        field.deserialize(self.content)
    }

    #[inline]
    fn tuple_variant<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, D::Error> {
        self.content.deserialize_tuple(length, visitor)
    }

    #[inline]
    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.content.deserialize_struct(self.name, fields, visitor)
    }
}
