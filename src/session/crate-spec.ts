import type { Edition } from "../source/file.js";

/** What the command line or a manifest says about one crate. */
export interface CrateSpec {
  readonly name: string;
  /** The path of its root file. */
  readonly root: string;
  readonly edition: Edition;
  /** The settings that hold, as `name` or `name="value"`, the target's included. */
  readonly cfg: ReadonlySet<string>;
  /** Whether a build script may add settings, so that a name which no target or manifest defines is unknown. */
  readonly openCfg: boolean;
  /**
   * Its dependencies by the name that it uses, each found when first named. One spec is one crate.
   * `undefined` is a crate that exists but cannot be read, such as a procedural macro.
   */
  readonly externs: ReadonlyMap<string, () => CrateSpec | undefined>;
}
