import type { PrimitiveRes } from "./res.js";
import { type Binding, itemBinding } from "./scope.js";

const NAMES = "bool char str i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f16 f32 f64 f128".split(" ");

const PRIMITIVES = new Map(NAMES.map((name): [string, PrimitiveRes] => [name, { kind: "primitive", name }]));

export function primitive(name: string): PrimitiveRes | undefined {
  return PRIMITIVES.get(name);
}

export function primitives(): Iterable<PrimitiveRes> {
  return PRIMITIVES.values();
}

const BINDINGS = new Map([...PRIMITIVES].map(([name, type]) => [name, itemBinding(type, undefined)]));

export function primitiveBinding(name: string): Binding | undefined {
  return BINDINGS.get(name);
}
