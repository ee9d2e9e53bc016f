// Each call of a faulty macro is reported.

macro_rules! must {
    ($flag:expr) => {
        let true = $flag;
        //~^ ERROR refutable pattern in local binding
        //~| ERROR refutable pattern in local binding
    };
}

fn check(signed: bool, fresh: bool) {
    must!(signed);
    must!(fresh);
}

fn main() {}
