pub struct Orders(Vec<u8>);
impl Orders {
    async fn push(&mut self, item: u8) -> usize {
        self.0.push(item);
        self.0.len()
    }
    /// How many there are.
    fn count(&self, _: u8) -> usize {
        self.0.len()
    }
}
/// Names a method of `Orders`.
#[mapping(all)]
pub enum Method {
    /// Stands for `Orders::push`.
    Push,
    /// How many there are.
    Count,
}
const _: () = {
    use ::dispatch_core::__private::mapping as __;
    impl Method {
        /// Every variant, in the order of declaration.
        pub const ALL: [Self; 2] = [Self::Push, Self::Count];
    }
    #[automatically_derived]
    impl __::Variants for Method {
        const ALL: &'static [Self] = &Self::ALL;
        #[inline]
        fn index(&self) -> __::usize {
            match *self {
                Self::Push => 0,
                Self::Count => 1,
            }
        }
    }
    #[automatically_derived]
    impl __::EnumMapping for Method {
        const TABLES: &'static [__::Table] = &__TABLES;
    }
    static __TABLES: [__::Table; 0] = [];
};
impl Orders {
    /// Calls the method that `key` names.
    #[inline]
    pub async fn call(
        &mut self,
        key: impl ::dispatch_core::IntoKind<Method>,
        item: u8,
    ) -> usize {
        match ::dispatch_core::IntoKind::<Method>::into_kind(key) {
            Method::Push => Self::push(self, item).await,
            Method::Count => Self::count(self, item),
        }
    }
}
