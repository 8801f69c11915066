import type { Readable } from "node:stream";

/** A pipe is slow if it is still open this many milliseconds after its first bytes. */
const SLOW_AFTER = 1000;

/**
 * Yields the chunks of a stream. The writer of a slow pipe may be waiting for our output, so this
 * calls `onSlow` and yields one empty chunk. That wakes any code that is waiting for a sample, which
 * can then use the data that has arrived so far.
 */
export async function* readPipe(stream: Readable, onSlow: () => void): AsyncGenerator<Buffer> {
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  let timer: NodeJS.Timeout | undefined;
  let wake = (): void => {};
  const reportSlow = (): void => {
    onSlow();
    wake();
  };
  try {
    for (;;) {
      const next = chunks.next();
      const isLate = await new Promise<boolean>((resolve, reject) => {
        wake = () => resolve(true);
        next.then(() => resolve(false), reject);
      });
      if (isLate) yield Buffer.alloc(0);
      const { done, value } = await next;
      if (done) return;
      timer ??= setTimeout(reportSlow, SLOW_AFTER);
      yield value;
    }
  } finally {
    clearTimeout(timer);
    stream.destroy();
  }
}
