// A closure's parameter takes its type from the `Fn` bound.

fn retry(on_result: impl Fn(Result<u8, char>) -> u8) {}

fn main() {
    retry(|Ok(status)| status);
    //~^ ERROR refutable pattern in closure argument
}
