import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { LintScope, type Setting } from "../diagnostics/levels.js";
import { LINTS, lintsNamed, misspeltLint, REMOVED, RENAMED } from "../diagnostics/lints.js";
import type { Session } from "../session/session.js";
import { type Attributes, NO_ATTRIBUTES, type Node, type SourceCrate } from "../syntax/ast.js";
import { forEachChild, isBare, walk } from "../syntax/visit.js";
import { illFormedAttribute } from "./attribute-forms.js";
import { overruledByForbid, removedLint, renamedLint, unknownLint, unstableLint } from "./errors.js";
import { settingsOf } from "./lint-attributes.js";
import type { CheckSettings } from "./options.js";

export interface Expectation {
  readonly setting: Setting;
  readonly node: Node;
}

function attributesOf(node: Node): Attributes {
  return (node as { attrs?: Attributes }).attrs ?? NO_ATTRIBUTES;
}

/** Which lint levels are in force at each node of the expanded crate. */
export class LintScopes {
  /** The `#[expect]`s whose lints we would be sure to find. */
  readonly expectations: Expectation[] = [];
  /** What is wrong with the attributes themselves. It is reported with the early lints. */
  private readonly complaints: (() => void)[] = [];
  private root = new LintScope();
  /** Only nodes under an attribute that names one of our lints are listed. */
  private readonly inner = new Map<object, LintScope>();

  constructor(
    private readonly session: Session,
    private readonly settings: CheckSettings,
  ) {
    for (const flag of settings.lints) this.root.setFlag(flag);
  }

  at(node: object): LintScope {
    return this.inner.get(node) ?? this.root;
  }

  read(crate: SourceCrate): void {
    this.root = this.enter(crate, this.root);
    const visit = (node: Node): void => {
      const scope = this.enter(node, this.root);
      if (scope !== this.root) this.record(node, scope);
      else if (!isBare(node)) forEachChild(node, visit);
    };
    forEachChild(crate, visit);
  }

  reportAttributes(): void {
    for (const complain of this.complaints) complain();
  }

  private record(top: Node, scope: LintScope): void {
    walk(top, (node) => {
      const own = node === top ? scope : this.enter(node, scope);
      if (own === scope) this.inner.set(node, scope);
      else this.record(node, own);
      return own === scope;
    });
  }

  private enter(node: Node, outer: LintScope): LintScope {
    const attributes = attributesOf(node);
    if (attributes.length === 0) return outer;
    for (const diagnostic of attributes.map(illFormedAttribute)) {
      if (diagnostic) this.complain("ill_formed_attribute_input", node, diagnostic);
    }
    const written = attributes.flatMap(settingsOf).map((setting) => this.checkName(setting, node));
    const settings = written.filter(({ name }) => lintsNamed(name).length > 0);
    if (settings.length === 0) return outer;
    const scope = new LintScope(outer);
    for (const setting of settings) this.apply(setting, scope, node);
    return scope;
  }

  private apply(setting: Setting, scope: LintScope, node: Node): void {
    const { gate, complete } = LINTS.get(setting.name) ?? {};
    if (gate && !this.session.features.has(gate.feature)) {
      this.complain("unknown_lints", node, unstableLint(setting, gate.feature, gate.issue));
      return;
    }
    if (setting.level === "expect" && complete) this.expectations.push({ setting, node });
    const forbids = new Set(lintsNamed(setting.name).flatMap((lint) => this.set(lint, setting, scope) ?? []));
    for (const forbid of forbids) this.complaints.push(() => this.reportOverruled(setting, forbid, node));
  }

  /** Returns the `forbid` that the setting goes against, if any. The setting takes effect all the same. */
  private set(lint: string, setting: Setting, scope: LintScope): Setting | undefined {
    const forbid = (this.settings.capLints ?? "forbid") === "forbid" ? scope.forbidding(lint) : undefined;
    scope.set(lint, setting);
    return setting.level === "forbid" || setting.level === "deny" ? undefined : forbid;
  }

  /** Returns the setting under its lint's current name. */
  private checkName(setting: Setting, node: Node): Setting {
    const { name } = setting;
    const [current, reason, meant] = [RENAMED.get(name), REMOVED.get(name), misspeltLint(name)];
    if (current) this.complain("renamed_and_removed_lints", node, renamedLint(setting, current));
    else if (reason) this.complain("renamed_and_removed_lints", node, removedLint(setting, reason));
    else if (meant) this.complain("unknown_lints", node, unknownLint(setting, meant));
    return current ? { ...setting, name: current } : setting;
  }

  private complain(lint: string, node: Node, diagnostic: Diagnostic): void {
    this.complaints.push(() => this.session.lint(lint, node, diagnostic));
  }

  private reportOverruled(setting: Setting, forbid: Setting, node: Node): void {
    if (namesGroup(forbid)) this.session.lint("forbidden_lint_groups", node, overruledByForbid(setting, forbid, false));
    else this.session.emit(overruledByForbid(setting, forbid, true));
  }
}

function namesGroup({ name }: Setting): boolean {
  return name === "warnings" || !LINTS.has(name);
}
