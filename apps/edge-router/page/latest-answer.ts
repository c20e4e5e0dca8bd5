import { get } from './server.ts';

/** The least time between two requests, so that a drag does not use up a rate limit. */
const PAUSE_MILLISECONDS = 150;

/** The response for a URL that keeps changing. One request runs at a time, and the next is for the latest URL. */
export class LatestAnswer<Answer> {
  answer: Answer | undefined;
  error: Error | undefined;
  isBusy = false;

  private url: string | undefined;
  private readonly onChange: () => void;

  /** `onChange` is called whenever a response arrives, and when the last request is over. */
  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  request(url: string | undefined): void {
    if (url === this.url && !this.error) return;
    this.url = url;
    if (!url) this.store(undefined);
    else if (!this.isBusy) void this.fetchUntilCurrent();
  }

  private async fetchUntilCurrent(): Promise<void> {
    this.isBusy = true;
    for (let url = this.url; url; url = url === this.url ? undefined : this.url) {
      const pause = new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
      const outcome = await get<Answer>(url).catch((error: Error) => error);
      this.store(this.url ? outcome : undefined);
      this.onChange();
      await pause;
    }
    this.isBusy = false;
    this.onChange();
  }

  private store(outcome: Answer | Error | undefined): void {
    this.answer = outcome instanceof Error ? undefined : outcome;
    this.error = outcome instanceof Error ? outcome : undefined;
  }
}
