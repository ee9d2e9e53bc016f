// Alternatives that cover each field make a struct pattern irrefutable.
//@ check-pass

struct Switch {
    on: bool,
    label: Option<char>,
}

fn touch(switch: Switch) {
    let Switch {
        on: true | false,
        label: None | Some(_),
    } = switch;
}

fn main() {}
