// A struct pattern's generic arguments need `::` too.

struct Cell<T> { value: T }

fn get(cell: Cell<u8>) {
    let Cell<u8> { value } = cell;
    //~^ ERROR generic args in patterns require the turbofish syntax
}

fn main() {}
