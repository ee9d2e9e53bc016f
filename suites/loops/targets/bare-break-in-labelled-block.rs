// Inside a labelled block, `break` needs a label.

fn main() {
    loop {
        'check: {
            break;
            //~^ ERROR unlabeled `break` inside of a labeled block
        }
    }
}
