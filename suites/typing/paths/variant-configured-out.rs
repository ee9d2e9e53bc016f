// A variant that is configured out cannot be matched.

enum Sink {
    Console,
    #[cfg(any())]
    Syslog,
}

fn is_local(sink: Sink) -> bool {
    match sink {
        Sink::Syslog => false,
        //~^ ERROR no variant or associated item named `Syslog` found for enum `Sink` in the current
        _ => true,
    }
}

fn main() {}
