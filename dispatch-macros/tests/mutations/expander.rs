//! The compiler's part: calls the macros on an item, then on what they wrote.

use std::collections::HashMap;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Expr, ExprMacro, Item, ItemMacro, Meta, Stmt, StmtMacro};

#[derive(Default)]
pub struct Expander {
    /// What each hidden macro appends, by its trait's name.
    descriptions: HashMap<String, TokenStream>,
    frozen: Option<HashMap<String, TokenStream>>,
    pub clean: usize,
    pub refused: usize,
}

impl Expander {
    /// From now on, a mutated trait is forgotten after its turn.
    pub fn stop_learning(&mut self) {
        self.frozen = Some(self.descriptions.clone());
    }

    pub fn expand(&mut self, tokens: TokenStream) -> Result<(), String> {
        // As text, since a mutation can leave a mark joined to a token that it could not touch.
        let Ok(tokens) = tokens.to_string().parse::<TokenStream>() else { return Ok(()) };
        let Ok(item) = syn::parse2::<Item>(tokens.clone()) else {
            // The compiler recovers from some broken syntax, and calls the macros all the same.
            drop((
                dispatch::attribute(
                    quote!(
                        enum Any {
                            A,
                        }
                    ),
                    tokens.clone(),
                ),
                mapping::derive(tokens.clone()),
                dispatch::forward(tokens),
            ));
            return Ok(());
        };
        let name = if let Item::Trait(item) = &item { Some(item.ident.clone()) } else { None };
        let mut outcome = self.expand_item(item);
        for wrapper in name.iter().flat_map(wrappers) {
            outcome = outcome.and_then(|()| self.read(wrapper));
        }
        if let Some(frozen) = &self.frozen {
            self.descriptions.clone_from(frozen);
        }
        outcome
    }

    fn read(&mut self, output: TokenStream) -> Result<(), String> {
        let text = output.to_string();
        *if text.contains("compile_error") { &mut self.refused } else { &mut self.clean } += 1;
        let file = syn::parse2::<syn::File>(output).map_err(|error| format!("{error}, in: {text}"))?;
        file.items.into_iter().try_for_each(|item| self.expand_item(item))
    }

    fn expand_item(&mut self, mut item: Item) -> Result<(), String> {
        let attributes = match &mut item {
            Item::Trait(item) => &mut item.attrs,
            Item::Enum(item) => &mut item.attrs,
            Item::Impl(item) => &mut item.attrs,
            Item::Const(item) => return inner_call(&item.expr).map_or(Ok(()), |call| self.expand_item(call)),
            Item::Macro(call) => return self.relay(call),
            _ => return Ok(()),
        };
        attributes.retain(|attribute| !is_named(attribute, "async_trait"));
        if let Some(position) = attributes.iter().position(|attribute| is_named(attribute, "dispatch_enum")) {
            let arguments =
                if let Meta::List(list) = attributes.remove(position).meta { list.tokens } else { quote!() };
            return self.read(dispatch::attribute(arguments, item.into_token_stream()));
        }
        if attributes.iter().any(|attribute| attribute.to_token_stream().to_string().contains("EnumMapping"))
        {
            return self.read(mapping::derive(item.into_token_stream()));
        }
        Ok(())
    }

    fn relay(&mut self, call: &ItemMacro) -> Result<(), String> {
        let is_block = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
        let blocks = groups(call.mac.tokens.clone().into_iter().filter(is_block).collect());
        match call.mac.path.segments.last().unwrap().ident.to_string().as_str() {
            "if_serde" => return self.read(blocks.first().cloned().unwrap_or_default()),
            "define_each" => return Ok(()),
            _ => {}
        }
        if let Some(name) = &call.ident {
            let description = (0..3).fold(call.mac.tokens.clone(), |tokens, _| groups(tokens).pop().unwrap());
            let description = description.to_string().replace("$crate", "crate").replace("$ crate", "crate");
            self.descriptions.insert(trait_name(&name.to_string()), description.parse().unwrap());
            return Ok(());
        }
        let [stops @ .., arguments, wrapper] = blocks.as_slice() else { return Ok(()) };
        let paths = [call.mac.path.to_token_stream()].into_iter().chain(stops.iter().cloned());
        let names =
            paths.take(stops.len()).map(|path| trait_name(&path.into_iter().last().unwrap().to_string()));
        let Some(described) = names.map(|name| self.descriptions.get(&name)).collect::<Option<Vec<_>>>()
        else {
            return Ok(());
        };
        self.read(dispatch::forward(quote!({ #arguments } { #wrapper } #({ #described })*)))
    }
}

/// The macro call inside a constant's nested blocks, which is where an enum starts its relay.
fn inner_call(expr: &Expr) -> Option<Item> {
    let Expr::Block(block) = expr else { return None };
    match block.block.stmts.last()? {
        Stmt::Expr(Expr::Macro(ExprMacro { mac, .. }), _) | Stmt::Macro(StmtMacro { mac, .. }) => {
            syn::parse2(mac.to_token_stream()).ok()
        }
        Stmt::Expr(inner, _) => inner_call(inner),
        _ => None,
    }
}

/// Enums of different makes for a trait to be forwarded by.
fn wrappers(name: &syn::Ident) -> [TokenStream; 3] {
    [
        quote!(
            #[dispatch_enum(#name, kind(K), set(S))]
            enum Plain {
                A,
                B {
                    b: B,
                },
                #[dispatch(handler = C(1))]
                C,
            }
        ),
        quote!(
            #[dispatch_enum(#name, kind(pub(crate) K), set(S), with(Error = E, Item = I))]
            pub enum Converting {
                A,
                B,
            }
        ),
        quote!(
            #[dispatch_enum(#name<u8>, kind(K), set(S))]
            enum Generic<'a, T> {
                #[dispatch(primary)]
                A(T),
                #[dispatch(deref)]
                B(Box<B<'a>>),
            }
        ),
    ]
}

fn trait_name(macro_name: &str) -> String {
    let hidden = macro_name.strip_prefix("__dispatch_").and_then(|rest| rest.rsplit_once('_'));
    let alias = macro_name.strip_prefix("__").map(|name| name.trim_end_matches(char::is_numeric));
    hidden.map(|(name, _hash)| name).or(alias).unwrap_or(macro_name).to_owned()
}

fn is_named(attribute: &Attribute, name: &str) -> bool {
    attribute.path().segments.last().is_some_and(|last| last.ident == name)
}

fn groups(tokens: TokenStream) -> Vec<TokenStream> {
    tokens
        .into_iter()
        .filter_map(|token| if let TokenTree::Group(group) = token { Some(group.stream()) } else { None })
        .collect()
}
