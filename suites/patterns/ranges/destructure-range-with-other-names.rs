// The struct suggestion maps other names onto `start` and `end`.

fn main() {
    let low..high = 3..9;
    //~^ ERROR cannot find value `low` in this scope
    //~| ERROR cannot find value `high` in this scope
}
