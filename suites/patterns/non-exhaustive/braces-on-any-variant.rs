// `{ .. }` covers unit and tuple variants as well.
//@ check-pass

#![deny(unreachable_patterns)]

enum Node {
    Leaf,
    Pair(u8, u8),
    Named { id: u8 },
}

fn tag(node: Node) -> u8 {
    match node {
        Node::Leaf { .. } => 0,
        Node::Pair { .. } => 1,
        Node::Named { .. } => 2,
    }
}

fn main() {}
