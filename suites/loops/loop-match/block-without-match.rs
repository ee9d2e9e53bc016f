// The labelled block must hold a match.

#![feature(loop_match)]

fn run(mut lit: bool) {
    #[loop_match]
    loop {
        lit = 'toggle: { !lit }
        //~^ ERROR this expression must be a single `match` wrapped in a labeled block
    }
}

fn main() {}
