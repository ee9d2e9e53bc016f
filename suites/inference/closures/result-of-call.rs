// A closure's result type comes from its body.
//@ edition: 2021

fn main() {
    let halve = |n: u32| (n % 2 == 0).then(|| n / 2);
    match halve(10) {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(half) => println!("{half}"),
    }
}
