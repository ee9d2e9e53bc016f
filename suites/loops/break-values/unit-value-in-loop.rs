// `break ()` and a bare `break` can share a `loop`.
//@ check-pass

fn wait(early: bool) {
    loop {
        if early {
            break ();
        }
        break;
    }
}

fn main() {}
