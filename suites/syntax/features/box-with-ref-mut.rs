// `box ref mut` borrows the boxed value.
//@ check-pass

#![feature(box_patterns)]

struct Node {
    next: Option<Box<Node>>,
    hits: u8,
}

fn touch(node: &mut Node) {
    if let Some(box Node { ref mut hits, .. }) = node.next {
        *hits += 1;
    }
}

fn main() {}
