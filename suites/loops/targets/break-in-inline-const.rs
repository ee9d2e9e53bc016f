// `break` cannot leave an inline `const` block.

fn main() {
    loop {
        const { break };
        //~^ ERROR `break` outside of a loop or labeled block
    }
}
