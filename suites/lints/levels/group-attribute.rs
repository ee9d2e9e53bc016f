// A level set through `unused` says which group implied it.

#![deny(unused)]
//~^ NOTE the lint level is defined here

fn main() {
    match 3u8 {
        _ => {}
        //~^ NOTE matches any value
        3 => {}
        //~^ ERROR unreachable pattern
        //~| NOTE no value can reach this
        //~| NOTE `#[deny(unreachable_patterns)]` implied by `#[deny(unused)]`
    }
}
