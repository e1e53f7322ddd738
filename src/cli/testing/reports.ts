import type { CaseResult, Outcome } from "./suite-run.ts";

function count(results: readonly CaseResult[], wanted: CaseResult["status"]): number {
  return results.filter(({ status }) => status === wanted).length;
}

export function hasPassed({ results, strayErrors }: Outcome): boolean {
  return results.length > 0 && count(results, "failed") === 0 && strayErrors.length === 0;
}

/** The last lines of a run, ending with the counts. */
export function summarize({ results, strayErrors }: Outcome, filter: string | undefined): string {
  const failures = results.filter(({ status }) => status === "failed");
  const section = (title: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [title, ...items.map((item) => `  ${item}`), ""];
  const noTests = filter
    ? `No test's file, group or name holds "${filter}".`
    : "No tests were found. Put them in the addon's lua/tests/NAME/ folder.";
  return [
    "",
    ...section(
      "Failed:",
      failures.map(({ file, name, error = "" }) =>
        `${file}: ${name}\n${error.replace(/^/gm, "    ")}`
      ),
    ),
    ...section("Lua errors outside any case:", strayErrors),
    ...results.length === 0 ? [noTests] : [],
    `${count(results, "passed")} passed, ${failures.length} failed, ${
      count(results, "skipped")
    } skipped\n`,
  ].join("\n");
}

export function toJUnit({ results }: Outcome): string {
  const totals = (cases: readonly CaseResult[]): string =>
    `tests="${cases.length}" failures="${count(cases, "failed")}" skipped="${
      count(cases, "skipped")
    }"`;
  const testCase = ({ file, group, name, status, error = "" }: CaseResult): string => {
    const content = {
      passed: "",
      skipped: "<skipped/>",
      failed: `<failure message="${escape(error)}"/>`,
    }[status];
    return `    <testcase classname="${escape(group)}" name="${escape(name)}" file="${
      escape(file)
    }">${content}</testcase>`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals(results)}>`,
    ...[...Map.groupBy(results, ({ file }) => file)].flatMap(([file, cases]) => [
      `  <testsuite name="${escape(file)}" ${totals(cases)}>`,
      ...cases.map(testCase),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}

/** For an attribute. XML has no way at all to write most control characters. */
function escape(text: string): string {
  return text.toWellFormed()
    .replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}
