// Tuple elements need commas.

fn main() {
    let (red green, blue) = (1, 2, 3);
    //~^ ERROR expected one of `)`, `,`, `@`, `if`, or `|`, found `green`
}
