// Unknown fields and unmentioned fields are both reported.

struct Route {
    origin: u8,
    destination: u8,
    stops: u8,
}

fn plan(route: Route) {
    let Route { from, to, stops } = route;
    //~^ ERROR struct `Route` does not have fields named `from`, `to`
    //~| ERROR pattern does not mention fields `origin`, `destination`
}

fn main() {}
