export interface Workload {
  readonly name: string;
  /** Whether the work grows exponentially with the size, so that a tenfold run makes no sense. */
  readonly exponential?: boolean;
  readonly generate: (scale: number) => string;
}

function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: Math.round(count) }, (_, index) => line(index)).join("\n");
}

function matcher(type: string, arms: string, scrutinee = "value"): string {
  return `pub fn classify(value: ${type}) -> usize {\n    match ${scrutinee} {\n${arms}\n    }\n}\n`;
}

const REST = "\n        _ => 0,";

function enumOf(count: number): string {
  return `pub enum Big {\n${lines(count, (index) => `    V${index},`)}\n}\n`;
}

/** A small seeded generator, so that every run measures the same text. */
function numbers(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % below;
  };
}

/** A match on `width` bools whose arms each fix three: a SAT problem in disguise. */
export function threeFixedBools(width: number, arms: number): string {
  const next = numbers(7);
  const arm = (index: number): string => {
    const cells: string[] = new Array(width).fill("_");
    while (cells.filter((cell) => cell !== "_").length < 3) cells[next(width)] = next(2) === 0 ? "true" : "false";
    return `        (${cells.join(", ")}) => ${index},`;
  };
  return matcher(`(${new Array(width).fill("bool").join(", ")})`, lines(arms, arm) + REST);
}

function flags(count: number): string {
  const fields = lines(count, (index) => `    pub f${index}: bool,`);
  const arms = lines(count, (index) => `        Flags { f${index}: true, .. } => ${index},`);
  return `pub struct Flags {\n${fields}\n}\n${matcher("Flags", arms + REST)}`;
}

/** 38 lines of the kind that people write. */
function ordinary(index: number): string {
  return `pub enum Token${index} {
    Number(i64),
    Word(String),
    Pair { left: u8, right: Option<u8> },
    End,
}

pub fn weigh${index}(token: &Token${index}, limit: i64) -> Result<i64, String> {
    match token {
        Token${index}::Number(value) if *value > limit => Err(format!("{value} is too large")),
        Token${index}::Number(value) => Ok(*value + ${index}),
        Token${index}::Word(word) => match word.as_str() {
            "one" | "two" => Ok(word.len() as i64),
            _ => Err(word.clone()),
        },
        Token${index}::Pair { left: 0..=9, right: None } => Ok(0),
        Token${index}::Pair { left, right: Some(right) } => Ok(i64::from(*left) * i64::from(*right)),
        Token${index}::Pair { .. } | Token${index}::End => Ok(-1),
    }
}

pub fn total${index}(tokens: &[Token${index}]) -> Option<i64> {
    let mut sum = 0;
    for (position, token) in tokens.iter().enumerate() {
        let Ok(weight) = weigh${index}(token, 100) else {
            return None;
        };
        sum += match (position % 2, weight) {
            (0, weight) => weight,
            (_, 0) => 1,
            (_, other) => -other,
        };
    }
    if let [.., Token${index}::End] = tokens {
        return Some(sum);
    }
    None
}`;
}

export const LARGE: readonly Workload[] = [
  {
    name: "An enum of 16,000 variants",
    generate: (scale) =>
      enumOf(16000 * scale) +
      matcher(
        "Big",
        lines(16000 * scale, (i) => `        Big::V${i} => ${i},`),
      ),
  },
  {
    name: "16,000 disjoint u64 ranges",
    generate: (scale) =>
      matcher("u64", lines(16000 * scale, (i) => `        ${i * 10}..=${i * 10 + 5} => ${i},`) + REST),
  },
  {
    name: "12,000 string literals",
    generate: (scale) => matcher("&str", lines(12000 * scale, (i) => `        "word${i}" => ${i},`) + REST),
  },
  { name: "A struct of 240 bools", generate: (scale) => flags(240 * scale) },
  { name: "21 bools, 84 arms that fix three", exponential: true, generate: () => threeFixedBools(21, 84) },
  {
    name: "Pairs of an enum of 2,000 variants",
    generate: (scale) =>
      enumOf(2000 * scale) +
      matcher("(Big, Big)", lines(2000 * scale, (i) => `        (Big::V${i}, Big::V${i}) => ${i},`) + REST),
  },
  {
    name: "4,000 byte strings",
    generate: (scale) => matcher("&[u8]", lines(4000 * scale, (i) => `        b"key${i}" => ${i},`) + REST),
  },
  { name: "76,000 lines of ordinary functions", generate: (scale) => `${lines(2000 * scale, ordinary)}\n` },
];

export const TEN_LINES = `pub enum Light { Red, Amber, Green }

pub fn wait(light: Option<Light>) -> u32 {
    match light {
        Some(Light::Red) => 30,
        Some(Light::Amber) => 3,
        Some(Light::Green) => 0,
        None => 1,
    }
}
`;
