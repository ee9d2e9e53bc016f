// `let else` has no `else if`.

fn get(slot: Option<u8>, retry: bool) {
    let Some(byte) = slot else if retry {
    //~^ ERROR conditional `else if` is not supported for `let...else`
        return;
    } else {
        panic!();
    };
}

fn main() {}
