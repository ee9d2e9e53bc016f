// A constant named by a path cannot have been meant as a variable.

mod exit {
    pub const SUCCESS: u8 = 0;
}

fn finish(code: u8) {
    let exit::SUCCESS = code;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
