//! Random edits of token trees.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

const ODD_TOKENS: &str = r##"_ | , .. ..= = : :: - @ & < > + ? ! ; # 'a 'static () [] {} "" "{}" "é\n`|" r#"""# b"x" c"x"
    'x' b'x' 1.5 0x_ff -0 1u7 340282366920938463463374607431768211456 r#type r#_a é __ _1 Self self crate super
    impl dyn fn use where mut ref const unsafe async enum trait as true Box<Self> &mut <T> for<'a> use<Self>"##;

pub struct Mutator<'a> {
    random: fastrand::Rng,
    items: &'a [TokenStream],
    odd: Vec<TokenStream>,
}

impl<'a> Mutator<'a> {
    pub fn new(seed: u64, items: &'a [TokenStream]) -> Self {
        let odd = ODD_TOKENS.split_whitespace().map(|word| word.parse().unwrap()).collect();
        Self { random: fastrand::Rng::with_seed(seed), items, odd }
    }

    pub fn next_item(&mut self) -> TokenStream {
        let item = self.any_item();
        (0..self.random.u8(1..=3)).fold(item, |item, _| self.mutate(item, true))
    }

    fn any_item(&mut self) -> TokenStream {
        self.items[self.random.usize(..self.items.len())].clone()
    }

    fn mutate(&mut self, tokens: TokenStream, is_item: bool) -> TokenStream {
        let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let stay = if is_item { 12 } else { 3 };
        if let Some((at, group)) = self.any_group(&tokens).filter(|_| self.random.u8(..stay) > 0) {
            tokens[at] = Group::new(group.delimiter(), self.mutate(group.stream(), false)).into();
            return tokens.into_iter().collect();
        }
        let range = self.any_range(tokens.len());
        let cut: TokenStream = tokens[range.clone()].iter().cloned().collect();
        let replacement: TokenStream = match self.random.u8(..7) {
            0 => TokenStream::new(),
            1 => [cut.clone(), cut].into_iter().collect(),
            2 => TokenTree::from(Group::new(Delimiter::Parenthesis, cut)).into(),
            3 | 4 => self.odd[self.random.usize(..self.odd.len())].clone(),
            _ => self.borrowed_tokens(),
        };
        tokens.splice(range, replacement);
        tokens.into_iter().collect()
    }

    /// A few tokens from anywhere in another item.
    fn borrowed_tokens(&mut self) -> TokenStream {
        let mut tokens: Vec<TokenTree> = self.any_item().into_iter().collect();
        while let Some((_, group)) = self.any_group(&tokens).filter(|_| self.random.u8(..4) > 0) {
            tokens = group.stream().into_iter().collect();
        }
        tokens.drain(self.any_range(tokens.len())).collect()
    }

    fn any_group(&mut self, tokens: &[TokenTree]) -> Option<(usize, Group)> {
        let groups = tokens.iter().enumerate().filter_map(|(at, token)| match token {
            TokenTree::Group(group) => Some((at, group.clone())),
            _ => None,
        });
        self.random.choice(groups.collect::<Vec<_>>())
    }

    fn any_range(&mut self, len: usize) -> std::ops::Range<usize> {
        let start = self.random.usize(..=len);
        start..len.min(start + [0, 1, 1, 1, 2, 3, 6][self.random.usize(..7)])
    }
}
