import type { Dependency } from "./dependencies.js";
import type { Locator } from "./locator.js";
import type { Package } from "./package.js";

/** How a package takes part in the build. */
export interface Activation {
  readonly features: Set<string>;
  /** The dependencies that are turned on, each with its package if that was found. */
  readonly dependencies: Map<Dependency, Package | undefined>;
  /** What `name?/feature` asks of an optional dependency, should something else turn it on. */
  readonly waiting: [dependency: string, feature: string][];
}

/** Turns features on through the dependency graph. A package gets every feature that anybody asks of it. */
export class FeatureResolver {
  private readonly activations = new Map<Package, Activation>();

  constructor(private readonly locator: Locator) {}

  activate(owner: Package): Activation {
    let activation = this.activations.get(owner);
    if (activation === undefined) {
      activation = { features: new Set(), dependencies: new Map(), waiting: [] };
      this.activations.set(owner, activation);
      for (const dependency of owner.dependencies) if (!dependency.optional) this.enableDependency(owner, dependency);
    }
    return activation;
  }

  /** Takes anything that a feature's list may hold: `feature`, `dep:name`, `name/feature` or `name?/feature`. */
  enable(owner: Package, value: string): void {
    const { features } = this.activate(owner);
    const implied = owner.features.get(value);
    if (value.startsWith("dep:")) {
      for (const dependency of named(owner, value.slice("dep:".length))) this.enableDependency(owner, dependency);
    } else if (value.includes("/")) {
      const [name, feature] = value.split("/");
      this.enableInDependency(owner, name.replace(/\?$/, ""), feature, name.endsWith("?"));
    } else if (implied !== undefined && !features.has(value)) {
      features.add(value);
      for (const next of implied) this.enable(owner, next);
    }
  }

  private enableInDependency(owner: Package, name: string, feature: string, weak: boolean): void {
    const { dependencies, waiting } = this.activate(owner);
    if (weak) waiting.push([name, feature]);
    for (const dependency of named(owner, name)) {
      if (dependency.optional && !weak) {
        this.enable(owner, name);
        this.enableDependency(owner, dependency);
      }
      const found = dependencies.get(dependency);
      if (found) this.enable(found, feature);
    }
  }

  enableDependency(owner: Package, dependency: Dependency): void {
    const { dependencies, waiting } = this.activate(owner);
    if (!dependency.onTarget || dependencies.has(dependency)) return;
    const located = this.locator.find(owner, dependency);
    // A procedural macro is built for the compiler, so what it asks of other packages does not reach the target's.
    const found = located?.library?.kind === "proc-macro" ? undefined : located;
    dependencies.set(dependency, found);
    if (found === undefined) return;
    this.activate(found);
    if (dependency.defaultFeatures) this.enable(found, "default");
    for (const feature of dependency.features) this.enable(found, feature);
    for (const [name, feature] of waiting) if (name === dependency.name) this.enable(found, feature);
  }
}

function named(owner: Package, name: string): Dependency[] {
  return owner.dependencies.filter((dependency) => dependency.name === name && dependency.onTarget);
}
