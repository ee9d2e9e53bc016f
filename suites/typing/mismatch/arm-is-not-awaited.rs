// An arm that is a future is offered `.await`, wherever it stands among the arms.
//@ edition: 2021

async fn fetch() -> u8 { 1 }
async fn compute() -> u8 { 2 }

async fn pick(cached: Option<u8>) {
    let _late = match cached {
        Some(value) => value,
        None => fetch(),
        //~^ ERROR `match` arms have incompatible types
    };
    let _early = match cached {
        None => fetch(),
        Some(value) => value,
        //~^ ERROR `match` arms have incompatible types
    };
    let _both = match cached {
        None => fetch(),
        Some(_) => compute(),
        //~^ ERROR `match` arms have incompatible types
    };
}

fn main() {}
