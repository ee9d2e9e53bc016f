// References and arrays nest irrefutably in a parameter.
//@ check-pass

fn trace(&[[a, _], [_, d]]: &[[i32; 2]; 2], &mut (ref mut total, _): &mut (i32, bool)) {
    *total += a + d;
}

fn main() {}
