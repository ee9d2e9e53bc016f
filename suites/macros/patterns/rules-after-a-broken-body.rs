// The rules after one whose body has no delimiters are still checked.
macro_rules! bit {
    (off) => 0;
    //~^ ERROR macro rhs must be delimited
    (on) => 1;
    //~^ ERROR macro rhs must be delimited
}

fn main() {}
