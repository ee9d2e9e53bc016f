// A long line is trimmed around the refutable pattern.

fn main() {
    let (first_measurement_in_millimetres, second_measurement_in_millimetres, third_measurement_in_millimetres, Some(correction_in_millimetres), fifth_measurement_in_millimetres) = (1u8, 2u8, 3u8, Some(4u8), 5u8);
    //~^ ERROR refutable pattern in local binding
}
