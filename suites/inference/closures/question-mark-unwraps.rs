// `?` leaves the success type to be matched.
//@ edition: 2021

enum Reply {
    Pong,
    Busy,
}

fn ask() -> std::io::Result<Reply> {
    Ok(Reply::Pong)
}

fn alive() -> Result<bool, Box<dyn std::error::Error>> {
    Ok(match ask()? {
    //~^ ERROR non-exhaustive patterns: `Reply::Busy` not covered
        Reply::Pong => true,
    })
}

fn main() {}
