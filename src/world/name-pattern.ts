/** Matches names as the engine does: in any letter case, and a `*` takes all that follows. */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const [start, wildcard] = pattern.toLowerCase().split("*", 2);
  return (name) =>
    name !== "" &&
    (wildcard === undefined ? name.toLowerCase() === start : name.toLowerCase().startsWith(start));
}
