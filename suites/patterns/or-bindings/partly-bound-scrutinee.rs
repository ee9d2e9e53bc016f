// A variable that only one alternative binds is uninitialised when it is matched in turn.

enum Reply {
    Code(u8),
    Body(Option<u8>),
    Empty,
}

fn by_literal(reply: Reply) {
    if let Reply::Code(code) | Reply::Empty = reply {
    //~^ ERROR variable `code` is not bound in all patterns
        match code {
        //~^ ERROR used binding `code` is possibly-uninitialized
            0 => {}
            _ => {}
        }
    }
}

fn by_range(reply: Reply) {
    if let Reply::Code(code) | Reply::Empty = reply {
    //~^ ERROR variable `code` is not bound in all patterns
        if let 1..=9 = code {}
        //~^ ERROR used binding `code` is possibly-uninitialized
    }
}

fn by_variant(reply: Reply) {
    if let Reply::Body(body) | Reply::Empty = reply {
    //~^ ERROR variable `body` is not bound in all patterns
        let Some(_) = body else { return };
        //~^ ERROR used binding `body` is possibly-uninitialized
    }
}

fn main() {}
