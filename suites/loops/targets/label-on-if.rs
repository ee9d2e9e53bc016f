// Only loops and blocks take labels.

fn check(bad: bool) {
    'guard: if bad {
    //~^ ERROR expected `while`, `for`, `loop` or `{` after a label
        break 'guard;
    }
}

fn main() {}
