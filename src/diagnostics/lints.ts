export type LintLevel = "allow" | "expect" | "warn" | "force-warn" | "deny" | "forbid";
