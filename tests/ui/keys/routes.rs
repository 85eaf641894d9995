use std::rc::Rc;

use dispatch_core::dispatch_enum;

struct Api;

#[dispatch_enum(kind(Differing), route(differing))]
impl Api {
    fn other_argument(&self, _: char) -> u8 {
        0
    }
    fn first(&self, id: u8) -> u8 {
        id
    }
    fn second(&mut self, id: u8) -> u8 {
        id
    }
    fn more_arguments(&self, id: u8, _: u8) -> u8 {
        id
    }
    fn other_result(&self, id: u8) -> Option<u8> {
        Some(id)
    }
    fn other_receiver(self: Rc<Self>, id: u8) -> u8 {
        id
    }
}

macro_rules! method {
    () => {
        fn hidden(&self) {}
    };
}

#[dispatch_enum(kind(Members), route(helper))]
#[mapping(name: str, by_name)]
impl Api {
    fn get(&self) {}
    fn get_(&self) {}
    fn self_(&self) {}
    #[mapping(name = "new")]
    fn helper() {}
    #[dispatch(deref)]
    fn put(&self) {}
    method!();
}

#[dispatch_enum(kind(Closures), route(closure))]
impl Api {
    fn one(&self) -> impl Fn() {
        || ()
    }
    fn two(&self) -> impl Fn() {
        || ()
    }
}

#[dispatch_enum(route(call))]
impl Api {}

#[dispatch_enum(Clone, kind(Empty), set(Set), route(nothing))]
impl Api {}

#[dispatch_enum(kind(Foreign))]
impl Drop for Api {
    fn drop(&mut self) {}
}

#[dispatch_enum(kind(Kind), route(call))]
enum Any {
    Api,
}

fn main() {
    Api.differing(Differing::First, 1);
}
