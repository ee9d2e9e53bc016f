// `collect` has the type that its turbofish names.
//@ edition: 2021

fn total(lines: &str) -> u32 {
    match lines
    //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
        .lines()
        .map(str::parse::<u32>)
        .collect::<Result<Vec<_>, _>>()
    {
        Ok(numbers) => numbers.iter().sum(),
    }
}

fn main() {}
