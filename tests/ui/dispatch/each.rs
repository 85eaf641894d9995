use dispatch_core::dispatch_enum;

#[dispatch_enum(plain, each(each_node))]
enum Node {
    Text(String),
    Flag(bool),
    Bytes(Vec<u8>),
    End,
}

fn one_variant_lacks_the_method(node: &Node) -> usize {
    each_node!(match node {
        Each(inner) => inner.len(),
        Node::End => 0,
    })
}

fn a_variant_is_left_out(node: &Node) {
    each_node!(node, _ => ())
}

fn no_variant_fits(node: &Node) -> usize {
    each_node!(match node {
        Each { width, .. } => *width,
        Node::End => 0,
    })
}

fn neither_form(node: &Node) {
    each_node!(node)
}

#[deny(deprecated)]
fn never_runs(node: &Node) {
    each_node!(match node {
        Node::End => {}
        Each => {}
        _ => {}
    })
}

#[dispatch_enum(plain, each(each_call))]
enum Call {
    Read { reply: u8 },
    Write { reply: u8, value: u8 },
}

fn a_field_is_misspelt(call: Call) -> u8 {
    each_call!(match call {
        Each { repl, .. } => repl,
    })
}

fn a_field_is_under_cfg(node: &Node) {
    each_node!(match node {
        Each { #[cfg(any())] 0: inner, .. } => {}
    })
}

fn main() {}
