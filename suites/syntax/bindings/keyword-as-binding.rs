// A keyword as a binding gets the raw-identifier suggestion.

fn main() {
    let type = "png";
    //~^ ERROR expected identifier, found keyword `type`
}
