// A value cannot go to a labelled `for` from an inner `loop`.

fn main() {
    'rows: for row in 0..3 {
        loop {
            break 'rows row;
            //~^ ERROR `break` with value from a `for` loop
        }
    }
}
