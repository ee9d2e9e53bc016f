// A repeat count is not a pattern.

fn is_blank(row: [u8; 4]) -> bool {
    match row {
        [0; 4] => true,
        //~^ ERROR expected one of `,`, `...`, `..=`, `..`, `]`, `if`, or `|`, found `;`
        //~| ERROR pattern requires 2 elements but array has 4
        _ => false,
    }
}

fn main() {}
