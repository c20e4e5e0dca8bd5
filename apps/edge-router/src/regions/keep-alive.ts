/** The runtime's own, which finds the running request. It is imported late, so that the package loads outside a Worker. */
let waitUntil: ((work: Promise<unknown>) => void) | undefined;

/** Lets some work go on if the running request ends or its client leaves. */
export function keepAlive(work: Promise<unknown>): void {
  const settled = work.catch(() => {});
  const register = async (): Promise<void> => {
    // Only the first calls wait for this. Even a repeated import resolves too late for a request that is about to end.
    waitUntil ??= (await import('cloudflare:workers')).waitUntil;
    waitUntil(settled);
  };
  register().catch(() => {});
}
