/** A mistake on the command line. */
export class UsageError extends Error {}

export interface Arguments {
  /** By long name, in the order given. A switch has an empty value. */
  readonly options: readonly (readonly [name: string, value: string])[];
  readonly inputs: readonly string[];
}

const SHORT: Readonly<Record<string, string>> = {
  A: "allow",
  W: "warn",
  D: "deny",
  F: "forbid",
  C: "codegen",
  V: "version",
  h: "help",
  v: "verbose",
};

const SWITCHES = "help version verbose test g O fix extra-help show-skipped all-features no-default-features".split(
  " ",
);

const VALUED = [
  "allow warn deny forbid force-warn cap-lints cfg edition extern features target crate-name crate-type emit",
  "error-format json color diagnostic-width remap-path-prefix codegen Z",
  // These only concern code generation or output.
  "check-cfg L l o out-dir sysroot remap-path-scope env-set",
].flatMap((names) => names.split(" "));

/**
 * Splits a command line as rustc does. The order of lint flags matters and start-up time counts,
 * which is why no general option parser is loaded.
 */
export function parseArguments(words: readonly string[]): Arguments {
  const options: [string, string][] = [];
  const inputs: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === "--") return { options, inputs: [...inputs, ...words.slice(index + 1)] };
    if (word === "-" || !word.startsWith("-")) {
      inputs.push(word);
      continue;
    }
    const [written, attached] = splitOption(word);
    const name = word.startsWith("--") ? written : (SHORT[written] ?? written);
    if (SWITCHES.includes(name)) {
      if (attached !== undefined && word.startsWith("--"))
        throw new UsageError(`Option '${written}' does not take an argument`);
      options.push([name, ""]);
    } else if (VALUED.includes(name)) {
      const value = attached ?? words[++index];
      if (value === undefined) throw new UsageError(`Argument to option '${written}' missing`);
      options.push([name, value]);
    } else {
      throw new UsageError(`Unrecognized option: '${written}'`);
    }
  }
  return { options, inputs };
}

function splitOption(word: string): [name: string, value: string | undefined] {
  return word.startsWith("--") ? splitAtEquals(word.slice(2)) : [word[1], word.slice(2) || undefined];
}

export function splitAtEquals(text: string): [name: string, value: string | undefined] {
  const at = text.indexOf("=");
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

export function valuesOf({ options }: Arguments, name: string): string[] {
  return options.filter(([given]) => given === name).map(([, value]) => value);
}

export function lastOf(args: Arguments, name: string): string | undefined {
  return valuesOf(args, name).at(-1);
}

export function has(args: Arguments, name: string): boolean {
  return lastOf(args, name) !== undefined;
}

/** The items of an option that takes comma-separated lists. */
export function listOf(args: Arguments, name: string): string[] {
  return valuesOf(args, name).flatMap((value) => value.split(","));
}

/** The last value of a `-Z` or `-C` option; `yes` if it was given without one. */
export function subOption(args: Arguments, family: "Z" | "codegen", name: string): string | undefined {
  const given = valuesOf(args, family)
    .map(splitAtEquals)
    .findLast(([key]) => key.replaceAll("_", "-") === name);
  return given && (given[1] ?? "yes");
}

export function subSwitch(args: Arguments, family: "Z" | "codegen", name: string): boolean | undefined {
  const value = subOption(args, family, name);
  return value === undefined ? undefined : !["n", "no", "off", "false"].includes(value);
}
