// A guard written among a call's arguments does not hide the items after it.
fn check(level: Level) {
    drop(Some(1) if true, 2);
    //~^ ERROR expected one of `)`, `,`, `.`, `?`, or an operator, found keyword `if`
}

struct Level;

fn main() {
    let Missing(_) = 1;
    //~^ ERROR cannot find tuple struct or tuple variant `Missing` in this scope
}
