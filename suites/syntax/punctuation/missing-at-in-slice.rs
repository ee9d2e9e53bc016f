// A name followed by a variant in a list may have lost its `@`.

fn first(slots: &[Option<u8>]) {
    if let [found Some(_), ..] = slots {}
    //~^ ERROR expected one of `,`, `@`, `]`, `if`, or `|`, found `Some`
}

fn main() {}
