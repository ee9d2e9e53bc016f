// A variant in the wrong case gets the right one suggested.

enum Method {
    Get,
    Post,
}

fn is_get(method: Method) -> bool {
    match method {
        Method::GET => true,
        //~^ ERROR no variant or associated item named `GET` found for enum `Method` in the current
        _ => false,
    }
}

fn main() {}
