// The patterns in an array length of a signature are checked before those of any function's body.

fn first(flag: bool) {
    let true = flag;
    //~^ ERROR refutable pattern in local binding
}

struct Buffer([u8; match true { true => 4 }]);
//~^ ERROR non-exhaustive patterns: `false` not covered

fn main() {}
