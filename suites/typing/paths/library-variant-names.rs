// A variant of the library is printed by its name alone, unless another item has that name.

struct Less;

type Order = std::cmp::Ordering;

fn compare(order: Order) {
    match order {
        Order::Less { by } => {} //~ ERROR variant `std::cmp::Ordering::Less` does not have
        Order::Greater { by } => {} //~ ERROR variant `Greater` does not have
        Order::Equal => {}
    }
}

fn main() {}
