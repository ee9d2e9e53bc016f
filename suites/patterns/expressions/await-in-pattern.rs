// `.await` is not a pattern.
//@ edition: 2021

async fn same(found: u8, wanted: std::future::Ready<u8>) -> bool {
    match found {
        wanted.await => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
