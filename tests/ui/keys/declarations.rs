use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Shape {
    fn area(&self) -> u8 {
        0
    }
}

impl Shape for u8 {}

#[dispatch_enum(Shape, set(Shapes))]
enum NoKind {
    A(u8),
}

#[dispatch_enum(Shape)]
#[mapping(name: str, by_name)]
enum NoKindForTable {
    A(u8),
}

#[dispatch_enum(Shape, kind(Kind, Debug, derive(Clone, 1)), kind(Again), set("Set"))]
enum Options {
    A(u8),
}

#[dispatch_enum(Shape, kind(Protocol), set(Protocols))]
enum SameField {
    HTTPServer(u8),
    HttpServer(u8),
}

#[dispatch_enum(kind(Inline), enum AnyInline {})]
#[mapping(name: str, by_name)]
trait TableOnTrait {}

fn main() {
    Shapes { a: 1 }.area("a");
}
