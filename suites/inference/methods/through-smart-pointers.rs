// A method is found through `Rc` and `RefCell`'s guard.
//@ edition: 2021

use std::{cell::RefCell, rc::Rc};

fn top(stack: &Rc<RefCell<Vec<bool>>>) -> u8 {
    match stack.borrow().last() {
    //~^ ERROR non-exhaustive patterns: `Some(&false)` not covered
        Some(true) => 1,
        None => 0,
    }
}

fn main() {}
