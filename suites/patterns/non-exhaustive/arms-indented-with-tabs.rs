// The suggested arm copies tab indentation.

enum Fuel { Petrol, Diesel, Electric }

fn tax(fuel: Fuel) -> u32 {
	match fuel {
	//~^ ERROR non-exhaustive patterns: `Fuel::Electric` not covered
		Fuel::Petrol => 52,
		Fuel::Diesel => 57,
	}
}

fn main() {}
