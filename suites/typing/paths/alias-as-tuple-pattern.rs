// An alias of a tuple struct is not its constructor.

struct Wrapper<T>(T);

type Count = Wrapper<u32>;

fn get(count: Count) {
    let Count(n) = count;
    //~^ ERROR expected tuple struct or tuple variant, found type alias `Count`
}

fn main() {}
