// Inside a labelled block, `continue` needs a label.

fn main() {
    for n in 0..4 {
        'filter: {
            if n == 2 {
                continue;
                //~^ ERROR unlabeled `continue` inside of a labeled block
            }
        }
    }
}
