/** Reports how far a named step has come, from 0 to 1. */
export type Progress = (step: string, fraction: number) => void;

const BAR_WIDTH = 24;
const REDRAW_MILLISECONDS = 80;

/**
 * Runs `work` with a progress bar on standard error, if that is a terminal, and erases the bar afterwards. The bar is
 * redrawn when `work` reports progress, because the long steps are synchronous and no timer would fire.
 */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work(() => {});
  let shownStep = '';
  let shownAt = 0;
  const draw = (text: string): void => {
    stderr.cursorTo(0);
    stderr.write(text.slice(0, (stderr.columns || 80) - 1));
    stderr.clearLine(1);
  };
  try {
    return await work((step, fraction) => {
      if (step === shownStep && Date.now() - shownAt < REDRAW_MILLISECONDS) return;
      [shownStep, shownAt] = [step, Date.now()];
      const part = Math.min(1, Math.max(0, fraction));
      const bar = '█'.repeat(Math.round(part * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      draw(
        `${bar} ${Math.round(part * 100)
          .toString()
          .padStart(3)}% ${step}`,
      );
    });
  } finally {
    draw('');
  }
}
