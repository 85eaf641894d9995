use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Shape {
    fn area(&self) -> u8 {
        0
    }
}

impl Shape for u8 {}

enum Transport {
    Phone,
    Email,
    Kafka,
}

#[dispatch_enum(Shape, kind(Channel), set(Shapes))]
#[mapping(transport: Transport)]
#[mapping(name: str, rename_all = "lowercase")]
enum AnyShape {
    #[mapping(transport = Phone)]
    Phone(u8),
    #[mapping(transport = Email, name = "phone")]
    Email(u8),
}

fn main() {
    let _ = Shapes { phone: 1 };
}
