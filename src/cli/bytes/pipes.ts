import type { Readable } from "node:stream";

/** A pipe that is still open this many milliseconds after its first bytes may be waiting for answers. */
const PATIENCE = 1000;

/**
 * The chunks of a stream. Once patience has run out, `onSlow` is called and one empty chunk is
 * given, so that whoever is waiting for a sample can make do with what has come.
 */
export async function* readPipe(stream: Readable, onSlow: () => void): AsyncGenerator<Buffer> {
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  let timer: NodeJS.Timeout | undefined;
  let wake = (): void => {};
  const giveUp = (): void => {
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
      timer ??= setTimeout(giveUp, PATIENCE);
      yield value;
    }
  } finally {
    clearTimeout(timer);
    stream.destroy();
  }
}
