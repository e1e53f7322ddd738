/** Runs `work` with an empty folder that is removed afterwards. */
export async function withTemporaryRoot<T>(work: (root: string) => T | Promise<T>): Promise<T> {
  const root = Deno.makeTempDirSync({ prefix: "moonstage-" });
  try {
    return await work(root);
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
}
