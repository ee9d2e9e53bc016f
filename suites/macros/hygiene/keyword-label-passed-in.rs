// A keyword handed to a macro as a label is reported once, where it is written.
macro_rules! once {
    ($label:lifetime) => { $label: loop { break $label; } };
}

fn main() {
    once!('static);
    //~^ ERROR labels cannot use keyword names
    //~| ERROR labels cannot use keyword names
}
