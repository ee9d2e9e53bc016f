// `option_env!` gives an optional string.
//@ edition: 2021

fn main() {
    let Some(revision) = option_env!("BUILD_REVISION");
    //~^ ERROR refutable pattern in local binding
}
