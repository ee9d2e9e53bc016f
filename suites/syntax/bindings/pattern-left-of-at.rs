// The binding goes on the left of `@`.
//@ run-rustfix

fn main() {
    match 7u8 {
        1..=9 @ digit => println!("{}", digit),
        //~^ ERROR pattern on wrong side of `@`
        _ => {}
    }
}
