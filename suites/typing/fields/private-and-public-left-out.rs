// Leaving out public and private fields mentions both.

mod http {
    pub struct Response {
        pub status: u16,
        pub body: String,
        socket: i32,
    }
}

fn status(response: http::Response) -> u16 {
    let http::Response { status } = response;
    //~^ ERROR pattern does not mention field `body` and inaccessible fields
    status
}

fn main() {}
