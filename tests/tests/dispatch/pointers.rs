use std::ops::Deref;
use std::pin::Pin;
use std::sync::Arc;

use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Get {
    fn get(&self) -> u8;
}

#[dispatch_enum]
trait Set {
    fn set(&mut self, value: u8);
    fn finish(self: Box<Self>) -> u8;
}

#[dispatch_enum]
trait Own {
    fn next(self) -> Self;
}

struct Byte(u8);

impl Get for Byte {
    fn get(&self) -> u8 {
        self.0
    }
}

impl Set for Byte {
    fn set(&mut self, value: u8) {
        self.0 = value;
    }
    fn finish(self: Box<Self>) -> u8 {
        self.0
    }
}

impl Own for Byte {
    fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

struct Handle(Byte);

impl Deref for Handle {
    type Target = Byte;

    fn deref(&self) -> &Byte {
        &self.0
    }
}

#[test]
fn deref_reads_through_any_pointer() {
    #[dispatch_enum(Get)]
    enum Reader<'a> {
        #[dispatch(deref)]
        Counted(Arc<Byte>),
        #[dispatch(deref)]
        Open(Box<dyn Get + Send>),
        #[dispatch(deref)]
        Lent(&'a (dyn Get + Sync)),
        #[dispatch(deref)]
        Pinned(Pin<Box<Byte>>),
        #[dispatch(deref)]
        Custom(Handle),
    }
    let local = Byte(3);
    let readers = [
        Arc::new(Byte(1)).into(),
        Reader::Open(Box::new(Byte(2))),
        Reader::Lent(&local),
        Box::pin(Byte(4)).into(),
        Handle(Byte(5)).into(),
    ];
    assert_eq!(readers.map(|reader| reader.get()), [1, 2, 3, 4, 5]);
}

#[test]
fn a_box_can_be_changed_consumed_and_renewed() {
    #[dispatch_enum(Set)]
    enum Writer {
        #[dispatch(deref)]
        Open(Box<dyn Set>),
    }
    let mut writer = Writer::Open(Box::new(Byte(0)));
    writer.set(4);
    assert_eq!(Box::new(writer).finish(), 4);

    #[dispatch_enum(Get, Own)]
    enum Owner {
        #[dispatch(deref)]
        Boxed(Box<Byte>),
    }
    assert_eq!(Owner::Boxed(Box::new(Byte(1))).next().get(), 2);
}

#[tokio::test]
async fn a_pinned_box_lets_a_handler_be_unmovable() {
    #[dispatch_enum(std::future::Future)]
    enum Task<F> {
        Ready(std::future::Ready<u8>),
        #[dispatch(deref)]
        Block(Pin<Box<F>>),
    }
    let tasks = [Task::Ready(std::future::ready(1)), Task::Block(Box::pin(async { 2 }))];
    for (task, expected) in tasks.into_iter().zip(1..) {
        assert_eq!(task.await, expected);
    }
}
