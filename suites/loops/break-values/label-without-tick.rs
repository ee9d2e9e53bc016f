// A label written without its tick is read as a value.

fn main() {
    'scan: while std::env::args().count() > 1 {
        break scan;
        //~^ ERROR cannot find value `scan` in this scope
    }
}
