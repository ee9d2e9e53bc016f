// The suggestions fit a multi-line pattern with a trailing comma.

struct Order { id: u64, quantity: u32, note: String }

fn ship(order: Order) {
    let Order {
    //~^ ERROR pattern does not mention field `note`
        id,
        quantity,
    } = order;
}

fn main() {}
