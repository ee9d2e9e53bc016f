// `Self` names the variants of a generic enum.
//@ check-pass

#![deny(unreachable_patterns)]

enum Tree<T> {
    Leaf,
    Node(Box<Self>, T, Box<Self>),
}

impl<T> Tree<T> {
    fn size(&self) -> usize {
        match self {
            Self::Leaf => 0,
            Self::Node(left, _, right) => left.size() + 1 + right.size(),
        }
    }
}

fn main() {}
