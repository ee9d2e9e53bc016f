// The suggested constant copies tab indentation.

fn is_kilo(size: u32) -> bool {
	match size {
		1 << 10 => true,
		//~^ ERROR expected a pattern, found an expression
		_ => false,
	}
}

fn main() {}
