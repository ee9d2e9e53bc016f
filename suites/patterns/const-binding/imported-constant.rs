// The label goes on the definition of an imported constant, not on the import.

mod defaults {
    pub const PORT: u16 = 8080;
}

use defaults::PORT;

fn main() {
    let PORT = 443;
    //~^ ERROR refutable pattern in local binding
}
