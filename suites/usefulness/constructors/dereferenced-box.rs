// Dereferencing a box matches what is inside.

enum Tree {
    Leaf,
    Fork(Box<Tree>, Box<Tree>),
}

fn is_leaf(tree: Box<Tree>) -> bool {
    match *tree {
    //~^ ERROR non-exhaustive patterns: `Tree::Fork(_, _)` not covered
        Tree::Leaf => true,
    }
}

fn main() {}
