// A later link may rebind an earlier link's name with a new type.
//@ check-pass
//@ edition: 2024

fn port(text: Option<&str>) -> u16 {
    if let Some(port) = text && let Ok(port) = port.parse::<u16>() && port > 0 { port } else { 80 }
}

fn main() {}
