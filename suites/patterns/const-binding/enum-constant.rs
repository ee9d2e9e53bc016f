// A constant of an enum type leaves the other variants.

#[derive(PartialEq)]
enum Theme {
    Dark,
    Light,
    System,
}

const THEME: Theme = Theme::Dark;

fn main() {
    let THEME = Theme::Light;
    //~^ ERROR refutable pattern in local binding
}
