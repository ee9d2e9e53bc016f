// A static named by a path is not a constant.

mod config {
    pub static WORKERS: u8 = 4;
}

fn is_default(workers: u8) -> bool {
    match workers {
        config::WORKERS => true,
        //~^ ERROR expected unit struct, unit variant or constant, found static `config::WORKERS`
        _ => false,
    }
}

fn main() {}
