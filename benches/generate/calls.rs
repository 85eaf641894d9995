//! Wrappers, sets, routes and constant handlers over a given number of handlers, ours and the peers'.

use crate::join;

/// The items of a module in `src/calls.rs`.
pub fn handlers(count: usize) -> String {
    // `#` stands for each handler's number, and so `@` for the sign of an attribute.
    let each = |pattern: &str| join(0..count, |n, _| pattern.replace('#', &n.to_string()).replace('@', "#"));
    let variants = each("H#(Handler<#>),");
    let set_fields = each("h#: Handler::new(),");
    let wrap = |wrapper: &str| each(&format!("|| {wrapper}::H#(Handler::new()),"));
    format!(
        "pub const COUNT: usize = {count};

        #[dispatch_core::dispatch_enum(Step, StepAsync, kind(Kind), set(Set))]
        enum Ours {{ {variants} }}

        #[enum_dispatch::enum_dispatch(Step, StepAsync)]
        enum Peer{count} {{ {variants} }}

        enum ByHand {{ {variants} }}
        impl Step for ByHand {{
            #[inline] fn step(&self, value: u64) -> u64 {{ match self {{ {step} }} }}
        }}
        impl StepAsync for ByHand {{
            #[inline] async fn step_async(&self, value: u64) -> u64 {{ match self {{ {step_async} }} }}
        }}

        struct SetByHand {{ {field_types} }}
        impl SetByHand {{
            #[inline] fn step(&self, key: Kind, value: u64) -> u64 {{ match key {{ {by_key} }} }}
            #[inline] async fn step_async(&self, key: Kind, value: u64) -> u64 {{ match key {{ {by_key_async} }} }}
        }}

        struct Service(SetByHand);
        #[dispatch_core::dispatch_enum(kind(Method), route(call))]
        impl Service {{ {methods} }}
        impl Service {{
            #[inline] fn call_by_hand(&self, key: Method, value: u64) -> u64 {{ match key {{ {by_method} }} }}
        }}

        #[dispatch_core::dispatch_enum(Step)]
        #[derive(Clone, Copy)]
        enum Plan {{ {constants} }}
        impl Plan {{
            #[inline] fn step_by_hand(&self, value: u64) -> u64 {{ match self {{ {by_plan} }} }}
        }}

        const SERVICE: Service = Service(SET_BY_HAND);
        const PLANS: [Plan; COUNT] = [{plans}];
        const SET: Set = Set {{ {set_fields} }};
        const SET_BY_HAND: SetByHand = SetByHand {{ {set_fields} }};
        const OURS: [fn() -> Ours; COUNT] = [{ours}];
        const BY_HAND: [fn() -> ByHand; COUNT] = [{by_hand}];
        const PEER: [fn() -> Peer{count}; COUNT] = [{peer}];
        const BOXED: [fn() -> Box<dyn Boxed>; COUNT] = [{boxed}];",
        step = each("Self::H#(handler) => handler.step(value),"),
        step_async = each("Self::H#(handler) => handler.step_async(value).await,"),
        field_types = each("h#: Handler<#>,"),
        by_key = each("Kind::H# => self.h#.step(value),"),
        by_key_async = each("Kind::H# => self.h#.step_async(value).await,"),
        methods = each("@[inline] fn h#(&self, value: u64) -> u64 { self.0.h#.step(value) }"),
        by_method = each("Method::H# => self.h#(value),"),
        constants = each("@[dispatch(handler = Handler::<#>::new())] H#,"),
        by_plan = each("Self::H# => Handler::<#>::new().step(value),"),
        plans = each("Plan::H#,"),
        ours = wrap("Ours"),
        by_hand = wrap("ByHand"),
        peer = wrap(&format!("Peer{count}")),
        boxed = each("|| Box::new(Handler::<#>::new()),"),
    )
}
