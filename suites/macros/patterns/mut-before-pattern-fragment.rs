// `mut` cannot go before a `pat` fragment.

macro_rules! declare {
    ($name:pat) => {
        let mut $name = 0;
        //~^ ERROR expected identifier, found metavariable
    };
}

fn main() {
    declare!(total);
}
