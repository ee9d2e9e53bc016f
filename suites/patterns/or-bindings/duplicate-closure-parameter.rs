// A closure's parameters are one list of names.

fn main() {
    let compare = |item: u8, item: u8| true;
    //~^ ERROR identifier `item` is bound more than once in this parameter list
}
