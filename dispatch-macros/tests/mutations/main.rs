//! Seeded mutations of every use of the macros in the workspace's tests. None may make a macro panic, and
//! each that leaves a valid item must give Rust that parses.
//!
//! `MUTATIONS=1000000 SEED=2 cargo test --release --test mutations` searches for longer.

mod corpus;
mod expander;
mod mutate;

use std::panic::{AssertUnwindSafe, catch_unwind};

use proc_macro2::TokenStream;
use quote::quote;

use self::expander::Expander;
use self::mutate::Mutator;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

fn fault(expander: &mut Expander, item: &TokenStream) -> Option<String> {
    let outcome = catch_unwind(AssertUnwindSafe(|| expander.expand(item.clone())));
    let fault = outcome.unwrap_or_else(|_| Err("a panic".to_owned())).err()?;
    Some(format!("{item}\n  gave {fault}"))
}

#[test]
fn what_longer_searches_found_stays_fixed() {
    let items = [
        quote!(
            #[dispatch_enum(enum Any { #[dispatch(deref)] A(Box<u8> +) })]
            trait Trailing {
                fn run(&self);
            }
        ),
        quote!(
            #[dispatch_enum(with(Unit = a b), enum Any { A })]
            trait Limits {
                type Unit;
                const HIGH: u8;
            }
        ),
        quote!(
            #[dispatch_enum]
            trait Plus {
                const LIMIT: u8;
                fn each(&self) -> dyn Copy;
            }
        ),
        quote!(
            #[dispatch_enum]
            trait Applied {
                fn same(&self, other: &Self<u8>) -> Self<'_>;
            }
        ),
        quote!(
            #[dispatch_enum(Pair<{ 1 }>, enum Any { A })]
            trait Pair<T> {
                fn pair(&self) -> (T, T);
            }
        ),
        quote!(
            #[dispatch_enum(remote = core::Self)]
            trait Remote {}
        ),
        quote!(
            #[dispatch_enum(Self, Self::Trait)]
            enum Listed {
                A,
            }
        ),
        quote!(
            #[dispatch_enum(enum Any { #[dispatch(deref)] A(Box<dyn Open +>) })]
            trait Open {
                fn run(&self);
            }
        ),
        quote!(
            #[derive(EnumMapping)]
            #[mapping(t: Theirs)]
            enum Bar {
                #[mapping(t = Failed(| Late))]
                A,
            }
        ),
        quote!(
            #[derive(EnumMapping)]
            #[mapping(t: Theirs +)]
            enum Plus {
                #[mapping(t = Failed)]
                A,
            }
        ),
        quote!(
            #[dispatch_enum(use(Self::model::*), enum Any { A { _: u8 } })]
            trait Unnamed {
                fn run(&self);
            }
        ),
        quote!(
            #[dispatch_enum]
            trait Called: Fallible() {
                fn run(&self) -> Self::Fault;
            }
        ),
        quote!(
            #[dispatch_enum]
            trait Compared {
                fn fits(&self) -> [u8; if Self < 2 { 2 } else { 0 }];
            }
        ),
        quote!(
            #[dispatch_enum(with(run = crate), enum Any { A })]
            trait Module {
                fn run(&self);
            }
        ),
    ];
    let mut expander = Expander::default();
    let faults: Vec<String> = items.iter().filter_map(|item| fault(&mut expander, item)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    assert!(expander.clean + expander.refused >= items.len(), "each item must reach a macro");
}

#[test]
fn mutated_input_gives_rust_or_an_error() {
    let items = corpus::items();
    let mut expander = Expander::default();
    let mut faults: Vec<String> = items.iter().filter_map(|item| fault(&mut expander, item)).collect();
    expander.stop_learning();
    let mut mutator = Mutator::new(setting("SEED", 1), &items);
    for _ in 0..setting("MUTATIONS", 3_000) {
        faults.extend(fault(&mut expander, &mutator.next_item()));
    }
    faults.sort_by_key(String::len);
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(12)].join("\n\n"));
    assert!(expander.clean > 500 && expander.refused > 500, "the mutations must reach both outcomes");
}

#[test]
fn mutated_input_of_an_each_macro_gives_an_expression() {
    let inputs = corpus::each_inputs();
    let mut mutator = Mutator::new(setting("SEED", 1), &inputs);
    let mut clean: usize = 0;
    for _ in 0..setting("MUTATIONS", 3_000) {
        let Ok(input) = mutator.next_item().to_string().parse::<TokenStream>() else { continue };
        let shapes = quote!(
            enum Node {
                Text(()),
                Flag(()),
                Pair((), ()),
                Gap { span: (), width: () },
                End,
            }
        );
        let output = dispatch::each(quote!({ dispatch_core } { #shapes } { #input }));
        assert!(syn::parse2::<syn::Expr>(output.clone()).is_ok(), "{input}\n  gave {output}");
        clean += usize::from(!output.to_string().contains("compile_error"));
    }
    assert!(clean > 100, "the mutations must reach a `match` too");
}
