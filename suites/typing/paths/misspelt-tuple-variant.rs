// A misspelt prelude variant gets the similar name.

fn show(name: Option<&str>) {
    if let Sone(name) = name {}
    //~^ ERROR cannot find tuple struct or tuple variant `Sone` in this scope
}

fn main() {}
