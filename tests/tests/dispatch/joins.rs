//! Results that are neither iterators nor `impl Future`, and whose type differs from handler to handler.

use std::io::{BufRead, Cursor, Read, Seek, Write};
use std::pin::Pin;

use dispatch_core::dispatch_enum;

type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = T> + Send + 'a>>;

#[dispatch_enum(kind(Kind), set(Set), #[derive(Debug, PartialEq)] enum Any { Byte(u8), Text(String), Flag(bool) })]
trait Source: Sized + Send + Sync + Clone {
    fn parts(&self) -> impl IntoIterator<Item = Self, IntoIter: ExactSizeIterator> + Clone {
        [self.clone()]
    }
    fn name(&self) -> Option<impl Into<String> + Send> {
        Some('?')
    }
    fn open(&self) -> impl BufRead + Seek {
        std::io::empty()
    }
    fn sink(&self, _: &mut Vec<u8>) -> impl Write {
        std::io::sink()
    }
    fn retries(&self) -> Vec<Option<BoxFuture<'_, Option<Self>>>> {
        vec![Some(self.again())]
    }
    fn spelt(&self) -> Result<Pin<Box<dyn Future<Output = Self> + '_>>, u8> {
        Ok(Box::pin(async { self.clone() }))
    }
    fn again(&self) -> BoxFuture<'_, Option<Self>> {
        Box::pin(async { Some(self.clone()) })
    }
}

impl Clone for Any {
    fn clone(&self) -> Self {
        self.parts().into_iter().next().unwrap()
    }
}

impl Source for bool {}

impl Source for u8 {
    fn parts(&self) -> impl IntoIterator<Item = Self, IntoIter: ExactSizeIterator> + Clone {
        vec![self / 10, self % 10]
    }
    fn sink(&self, buffer: &mut Vec<u8>) -> impl Write {
        buffer
    }
}

impl Source for String {
    fn name(&self) -> Option<impl Into<String> + Send> {
        Some(self.as_str())
    }
    fn open(&self) -> impl BufRead + Seek {
        Cursor::new(self)
    }
}

#[test]
fn collections_and_conversions_are_joined() {
    assert_eq!(Vec::from_iter(Any::Byte(42).parts()), [Any::Byte(4), Any::Byte(2)]);
    assert_eq!(Any::Flag(true).parts().into_iter().len(), 1);
    let names = [Any::Text("tea".into()), Any::Flag(true)].map(|any| any.name().unwrap().into());
    assert_eq!(names, ["tea", "?"]);
}

#[test]
fn readers_and_writers_are_joined() {
    let (text, mut read, mut written) = (Any::Text("tea".into()), String::new(), Vec::new());
    let mut reader = text.open();
    reader.seek_relative(1).unwrap();
    reader.read_to_string(&mut read).unwrap();
    Any::Byte(0).sink(&mut written).write_all(b"kept").unwrap();
    text.sink(&mut written).write_all(b"lost").unwrap();
    assert_eq!((&*read, &*written), ("ea", &b"kept"[..]));
}

#[tokio::test]
async fn a_boxed_future_gives_the_wrapper() {
    assert_eq!(Any::Flag(true).again().await, Some(Any::Flag(true)));
    let set = Set { byte: 1, text: String::new(), flag: false };
    assert_eq!(set.retries(Kind::Flag).remove(0).unwrap().await, Some(Any::Flag(false)));
    assert_eq!(Any::Byte(2).spelt().unwrap().await, Any::Byte(2));
    assert_eq!(set.again(Kind::Byte).await, Some(Any::Byte(1)));
}
