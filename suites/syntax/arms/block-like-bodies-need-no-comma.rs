// `if`, `match`, `loop` and `unsafe` bodies end an arm without a comma.
//@ check-pass

fn pick(n: u8, flag: bool) -> u8 {
    match n {
        0 => if flag { 1 } else { 2 }
        1 => match flag { true => 3, false => 4 }
        2 => loop { break 5 }
        _ => 6
    }
}

fn main() {}
