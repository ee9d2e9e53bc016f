// `continue` cannot target a block.

fn main() {
    'setup: {
        continue 'setup;
        //~^ ERROR `continue` pointing to a labeled block
    }
}
