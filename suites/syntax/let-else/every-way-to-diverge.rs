// `continue`, `break`, a panic, an endless loop and `exit` all diverge.
//@ check-pass

fn scan(cells: &[Option<u8>]) {
    for cell in cells {
        let Some(n) = *cell else { continue };
        let 1.. = n else { break };
        let ..200 = n else { panic!("too large") };
        let 2.. = n else { loop {} };
        let 3.. = n else { std::process::exit(1); };
    }
}

fn main() {}
