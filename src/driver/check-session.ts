import { fillInBuildDate } from "../diagnostics/build-date.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { applyLevel, type Decision, nameLint, type Setting } from "../diagnostics/levels.js";
import { LINTS, type LintLevel } from "../diagnostics/lints.js";
import type { Files } from "../session/files.js";
import { Abort, type PatternSite, type Session, type Skipped } from "../session/session.js";
import type { Edition } from "../source/file.js";
import { inExternalMacro } from "../source/hygiene.js";
import { noCoverage } from "./coverage.js";
import { unfulfilledExpectation } from "./errors.js";
import { LintScopes } from "./lint-scopes.js";
import type { CheckSettings } from "./options.js";

interface Finding {
  readonly diagnostic: Diagnostic;
  /** When rustc would have found it. */
  readonly moment: number;
  readonly isRepeat: boolean;
  readonly lint: { readonly name: string; readonly decision: Decision } | undefined;
}

/** Collects what one check of one crate finds. */
export class CheckSession implements Session {
  readonly features = new Set<string>();
  readonly extraHelp: boolean;
  readonly futureBreakage: Diagnostic[] = [];
  readonly skipped: Skipped[] = [];
  readonly checkedSites = noCoverage().checked;
  readonly scopes: LintScopes;
  errorCount = 0;
  private quietDepth = 0;
  private findings: Finding[] = [];
  private readonly settled: Diagnostic[] = [];
  private now = 0;
  private backdate = Number.POSITIVE_INFINITY;
  /** Lints raised before the crate is expanded wait for their levels. */
  private waitingLints: Parameters<Session["lint"]>[] | undefined = [];
  private readonly seen = new Set<string>();
  private readonly fulfilled = new Set<Setting>();

  constructor(
    readonly files: Files,
    private readonly edition: Edition,
    private readonly settings: CheckSettings,
  ) {
    this.extraHelp = settings.extraHelp;
    this.scopes = new LintScopes(this, settings);
  }

  emit(diagnostic: Diagnostic): void {
    if (this.quietDepth > 0) return;
    if (diagnostic.level === "error") this.errorCount++;
    const isSilenced = diagnostic.level === "warning" && this.silencesWarnings();
    if (!isSilenced) this.record(diagnostic);
  }

  lint(name: string, node: object, diagnostic: Diagnostic): void {
    if (this.quietDepth > 0) return;
    if (this.waitingLints) {
      this.waitingLints.push([name, node, diagnostic]);
      return;
    }
    const decision = this.scopes.at(node).decide(name, this.settings.capLints);
    if (decision.level === "expect" && decision.setting) this.fulfilled.add(decision.setting);
    nameLint(diagnostic, name, this.edition);
    if (LINTS.get(name)?.breaksLater) this.futureBreakage.push(diagnostic);
    if (decision.level === "allow" || decision.level === "expect") return;
    if (diagnostic.spans.primary.some(inExternalMacro)) return;
    this.record(diagnostic, { name, decision });
  }

  lintLevel(name: string, node: object): LintLevel {
    return this.scopes.at(node).decide(name, this.settings.capLints).level;
  }

  quietly<T>(work: () => T): T {
    this.quietDepth++;
    try {
      return work();
    } finally {
      this.quietDepth--;
    }
  }

  /** The moment after all that has been reported so far, and before all that is to come. */
  mark(): number {
    return this.now++;
  }

  /** Checks another item on the way, aloud even if this one is quiet, and files what it finds under `moment` at the latest. */
  aside<T>(work: () => T, moment = this.backdate): T {
    const { backdate, quietDepth } = this;
    [this.backdate, this.quietDepth] = [Math.min(backdate, moment), 0];
    try {
      return work();
    } catch (thrown) {
      // rustc would have stopped at that moment.
      if (thrown instanceof Abort) this.findings = this.findings.filter((found) => found.moment <= this.backdate);
      throw thrown;
    } finally {
      [this.backdate, this.quietDepth] = [backdate, quietDepth];
    }
  }

  checked(site: PatternSite): void {
    if (this.quietDepth === 0) this.checkedSites[site]++;
  }

  skip(skipped: Skipped): void {
    if (this.quietDepth === 0) this.skipped.push(skipped);
  }

  /** Emits the lints that have waited, and every later one at once. */
  releaseLints(): void {
    const waiting = this.waitingLints ?? [];
    this.waitingLints = undefined;
    this.scopes.reportAttributes();
    for (const lint of waiting) this.lint(...lint);
  }

  reportUnfulfilledExpectations(): void {
    // A lint may hide in whatever was skipped.
    if (this.skipped.length > 0) return;
    for (const { setting, node } of this.scopes.expectations) {
      if (!this.fulfilled.has(setting))
        this.lint("unfulfilled_lint_expectations", node, unfulfilledExpectation(setting));
    }
  }

  /** What has been found, in rustc's order. Asking settles that order, and the notes that depend on it. */
  get diagnostics(): readonly Diagnostic[] {
    for (const { diagnostic, isRepeat, lint } of this.findings.sort((a, b) => a.moment - b.moment)) {
      if (lint) applyLevel(diagnostic, lint.name, lint.decision, (key) => this.firstTime(key));
      if (isRepeat) diagnostic.note("duplicate diagnostic emitted due to `-Z deduplicate-diagnostics=no`");
      if (!this.settings.uiTesting) fillInBuildDate(diagnostic);
      this.settled.push(diagnostic);
    }
    this.findings = [];
    return this.settled;
  }

  private record(diagnostic: Diagnostic, lint?: Finding["lint"]): void {
    const isRepeat = this.isRepeat(diagnostic);
    if (isRepeat && this.settings.deduplicate) return;
    this.findings.push({ diagnostic, moment: Math.min(this.now, this.backdate), isRepeat, lint });
  }

  private silencesWarnings(): boolean {
    const { lints, capLints } = this.settings;
    return capLints === "allow" || lints.findLast(({ name }) => name === "warnings")?.level === "allow";
  }

  private isRepeat({ level, message, spans, children, suggestions }: Diagnostic): boolean {
    return !this.firstTime(JSON.stringify([level, message, spans, children, suggestions]));
  }

  private firstTime(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }
}
