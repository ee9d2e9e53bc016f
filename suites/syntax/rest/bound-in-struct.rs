// The rest of a struct cannot be bound.

struct Config {
    name: String,
    port: u16,
}

fn name(config: Config) {
    let Config { name, others @ .. } = config;
    //~^ ERROR `@ ..` is not supported in struct patterns
}

fn main() {}
