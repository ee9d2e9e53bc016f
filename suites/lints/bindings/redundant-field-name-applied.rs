// The shorthand suggestion compiles cleanly.
//@ check-pass
//@ run-rustfix

struct Score {
    home: u8,
    away: u8,
}

fn main() {
    let Score {
        home: home,
        //~^ WARN the `home:` in this pattern is redundant
        away: away,
        //~^ WARN the `away:` in this pattern is redundant
    } = Score { home: 2, away: 1 };
    println!("{}-{}", home, away);
}
