// An enum's name cannot head a struct pattern.

enum Pet {
    Cat { lives: u8 },
}

fn lives(pet: Pet) {
    let Pet { lives } = pet;
    //~^ ERROR expected struct, variant or union type, found enum `Pet`
}

fn main() {}
