/** The runtime's own, which finds the running request. It is imported late, so that the package loads outside a Worker. */
let waitUntil: ((work: Promise<unknown>) => void) | undefined;

/** Lets some work go on if the running request ends or its client leaves. */
export function keepAlive(work: Promise<unknown>): void {
  const settled = work.catch(() => {});
  // Only the first calls wait for the import. Even a repeated one resolves too late for a request that is about to end.
  const register = async (): Promise<void> => {
    try {
      waitUntil ??= (await import('cloudflare:workers')).waitUntil;
      waitUntil(settled);
    } catch {
      // Outside a Worker, or outside a request, there is nothing to extend.
    }
  };
  register();
}
