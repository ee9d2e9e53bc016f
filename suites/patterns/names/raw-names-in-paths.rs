// Keywords in a wrong path keep their `r#`.
#![allow(non_camel_case_types)]

mod r#type {
    pub struct r#struct(pub u8);
}

fn main() {
    let r#type::r#struc(_) = 1;
    //~^ ERROR cannot find tuple struct or tuple variant `struc` in module `r#type`
    let r#type::r#enum::First = 1;
    //~^ ERROR cannot find `r#enum` in `r#type`
}
