// A fixed-length pattern does not cover a slice.

fn endpoints(route: &[u32]) -> u32 {
    let [from, to] = route;
    //~^ ERROR refutable pattern in local binding
    to - from
}

fn main() {}
