// A head-and-rest pattern misses only the empty slice.

fn program(args: &[String]) -> &String {
    let [name, ..] = args;
    //~^ ERROR refutable pattern in local binding
    name
}

fn main() {}
