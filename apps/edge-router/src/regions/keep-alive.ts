/** Lets some work go on if the running request ends or its client leaves. */
export function keepAlive(work: Promise<unknown>): void {
  const settled = work.catch(() => {});
  // This `waitUntil` finds the running request. It is imported late, so that the package can be loaded outside a Worker.
  import('cloudflare:workers').then(({ waitUntil }) => waitUntil(settled)).catch(() => {});
}
