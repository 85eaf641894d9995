//! `bound(..)`, in place of the bounds that the macro infers.

use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Size {
    fn size(&self) -> usize;
}

impl Size for u8 {
    fn size(&self) -> usize {
        1
    }
}

impl<T: Size> Size for Vec<T> {
    fn size(&self) -> usize {
        self.iter().map(Size::size).sum()
    }
}

#[test]
fn generic_enums_may_hold_each_other() {
    #[dispatch_enum(Size, bound(T: Size), kind(Kind), set(Set))]
    enum Expression<T> {
        Leaf(T),
        Block(Vec<Statement<T>>),
    }
    #[dispatch_enum(Size, bound(T: Size, Vec<T>: Size))]
    enum Statement<T> {
        Values(Vec<T>),
        #[dispatch(deref, no_from)]
        Nested(Box<Expression<T>>),
    }
    let block = || vec![Statement::Values(vec![1, 2]), Statement::Nested(Box::new(Expression::Leaf(3)))];
    assert_eq!(Expression::Block(block()).size(), 3);
    assert_eq!(Set { leaf: 0, block: block() }.size(Kind::Block), 3);
}

#[test]
fn an_empty_list_leaves_none() {
    struct Tagged<T>(Option<Box<Outer<T>>>, std::marker::PhantomData<T>);
    impl<T> Size for Tagged<T>
    where
        Outer<T>: Size,
    {
        fn size(&self) -> usize {
            1 + self.0.as_deref().map_or(0, Size::size)
        }
    }
    #[dispatch_enum(Size, bound())]
    enum Outer<T> {
        Tagged(Tagged<T>),
    }
    let inner = Outer::<()>::Tagged(Tagged(None, Default::default()));
    assert_eq!(Outer::Tagged(Tagged(Some(Box::new(inner)), Default::default())).size(), 2);
}
