// `windows` yields slices, whatever its size.
//@ edition: 2021

fn rises(prices: &[u32]) -> usize {
    let mut count = 0;
    for [before, after] in prices.windows(2) {
    //~^ ERROR refutable pattern in `for` loop binding
        count += usize::from(after > before);
    }
    count
}

fn main() {}
