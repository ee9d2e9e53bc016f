import { join } from "../expand/paths.js";
import { targetCfg } from "../expand/target.js";
import type { CrateSpec } from "../session/crate-spec.js";
import type { FeatureResolver } from "./features.js";
import type { Package } from "./package.js";
import { crateName, type Target } from "./targets.js";

/** Describes targets as rustc's command line would, once features are settled. */
export class SpecBuilder {
  private readonly specs = new Map<Target, CrateSpec>();

  constructor(
    private readonly resolver: FeatureResolver,
    private readonly members: readonly Package[],
    private readonly extraCfg: readonly string[],
    private readonly workingFolder: string,
  ) {}

  specOf(owner: Package, target: Target): CrateSpec {
    let spec = this.specs.get(target);
    if (spec === undefined) {
      const prefix = join(this.workingFolder, "");
      spec = {
        name: target.name,
        root: target.root.startsWith(prefix) ? target.root.slice(prefix.length) : target.root,
        edition: target.edition,
        cfg: this.cfgOf(owner, target),
        openCfg: owner.hasBuildScript,
        externs: this.externsOf(owner, target),
      };
      this.specs.set(target, spec);
    }
    return spec;
  }

  private cfgOf(owner: Package, target: Target): Set<string> {
    const cfg = targetCfg();
    for (const setting of this.members.includes(owner) ? this.extraCfg : []) cfg.add(setting);
    for (const feature of this.resolver.activate(owner).features) cfg.add(`feature="${feature}"`);
    if (target.kind === "proc-macro") cfg.add("proc_macro");
    return cfg;
  }

  private externsOf(owner: Package, target: Target): CrateSpec["externs"] {
    const externs = new Map<string, () => CrateSpec | undefined>();
    const add = (name: string, source: Package | undefined): void => {
      externs.set(name, () => (source?.library?.kind === "lib" ? this.specOf(source, source.library) : undefined));
    };
    for (const [dependency, found] of this.resolver.activate(owner).dependencies) {
      const renamed = dependency.name !== dependency.package;
      add((renamed ? undefined : found?.library?.name) ?? crateName(dependency.name), found);
    }
    if (target.kind === "proc-macro") add("proc_macro", undefined);
    if (target.kind === "bin" && owner.library) add(owner.library.name, owner);
    return externs;
  }
}
