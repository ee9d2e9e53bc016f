// No string literal covers `&str`.

fn require_get(method: &str) {
    let "GET" = method;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
