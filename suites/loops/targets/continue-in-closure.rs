// `continue` cannot leave a closure that is passed to an iterator.

fn total(rows: &[Vec<u8>]) {
    for row in rows {
        row.iter().for_each(|cell| {
            if *cell == 0 {
                continue;
                //~^ ERROR `continue` inside of a closure
            }
        });
    }
}

fn main() {}
