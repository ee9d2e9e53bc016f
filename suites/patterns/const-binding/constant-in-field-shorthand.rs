// Field shorthand resolves to a constant of the same name.

#![allow(non_upper_case_globals)]

struct Request {
    retries: u8,
}

const retries: u8 = 3;

fn send(request: Request) {
    let Request { retries } = request;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
