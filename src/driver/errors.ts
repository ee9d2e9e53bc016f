import { BUILD_DATE_NOTE } from "../diagnostics/build-date.js";
import { type Diagnostic, edit, error, warning } from "../diagnostics/diagnostic.js";
import { flagText, type Setting } from "../diagnostics/levels.js";
import { issueLink } from "../diagnostics/lints.js";
import { NO_SPAN } from "../source/span.js";

export function overruledByForbid(setting: Setting, forbid: Setting, isError: boolean): Diagnostic {
  const span = setting.span ?? NO_SPAN;
  const message = `${setting.level}(${setting.name}) incompatible with previous forbid`;
  const diagnostic = isError ? error(span, message, "E0453") : warning(span, message);
  diagnostic.label(span, "overruled by previous forbid");
  if (forbid.span === undefined) {
    return diagnostic.note(
      `\`forbid\` lint level was set on command line (\`${flagText(forbid, "").trim()} ${forbid.name}\`)`,
    );
  }
  diagnostic.label(forbid.span, "`forbid` level set here");
  return forbid.reason === undefined ? diagnostic : diagnostic.note(forbid.reason);
}

export function unknownLint({ name, span = NO_SPAN }: Setting, meant: string): Diagnostic {
  return warning(span, `unknown lint: \`${name}\``).suggest(
    "did you mean",
    [edit(span, meant)],
    "MaybeIncorrect",
    "inline",
  );
}

export function renamedLint({ name, span = NO_SPAN }: Setting, current: string): Diagnostic {
  const diagnostic = warning(span, `lint \`${name}\` has been renamed to \`${current}\``);
  return diagnostic.suggest("use the new name", [edit(span, current)], "MachineApplicable", "inline");
}

export function removedLint({ name, span = NO_SPAN }: Setting, reason: string): Diagnostic {
  return warning(span, `lint \`${name}\` has been removed: ${reason}`);
}

export function unstableLint({ name, span }: Setting, feature: string, issue: number): Diagnostic {
  return warning(span ?? NO_SPAN, `unknown lint: \`${name}\``)
    .note(`the \`${name}\` lint is unstable`)
    .note(`see ${issueLink(issue)} for more information`)
    .help(`add \`#![feature(${feature})]\` to the crate attributes to enable`)
    .note(BUILD_DATE_NOTE);
}

export function unfulfilledExpectation({ span, reason }: Setting): Diagnostic {
  const diagnostic = warning(span ?? NO_SPAN, "this lint expectation is unfulfilled");
  return reason === undefined ? diagnostic : diagnostic.note(reason);
}

export function tooDeep(): Diagnostic {
  return error(NO_SPAN, "this code is nested too deeply to check").note("the checker ran out of stack");
}
