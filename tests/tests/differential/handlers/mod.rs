//! Cases for `#[dispatch_enum]`. Each has a reference: the same trait and handlers without the attribute,
//! called directly. Handlers say how they were called, and the driver says what came back.

mod calls;
mod methods;
mod results;
mod routes;
mod shapes;
mod source;
mod subset;
mod traits;
mod variants;

pub use self::routes::routes;
pub use self::shapes::shapes;
pub use self::traits::traits;
