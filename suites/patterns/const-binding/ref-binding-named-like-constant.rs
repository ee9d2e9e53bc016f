// A `ref` binding cannot take an imported constant's name.

mod app {
    pub const NAME: &str = "ledger";
}

use app::NAME;

fn show(title: Option<String>) {
    if let Some(ref NAME) = title {}
    //~^ ERROR let bindings cannot shadow constants
}

fn main() {}
