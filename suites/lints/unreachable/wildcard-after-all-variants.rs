// A needless wildcard lists the arms that cover it together.

#![deny(unreachable_patterns)]
//~^ NOTE the lint level is defined here

fn bit(flag: bool) -> u8 {
    match flag {
        true => 1,
        //~^ NOTE matches some of the same values
        false => 0,
        //~^ NOTE matches some of the same values
        _ => 2,
        //~^ ERROR unreachable pattern
        //~| NOTE no value can reach this
        //~| NOTE multiple earlier patterns match some of the same values
        //~| NOTE collectively making this unreachable
    }
}

fn main() {}
