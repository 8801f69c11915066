/**
 * Decompresses gzip (RFC 1952). This file parses the header and trailer of each member itself,
 * because Node's gzip stream discards the end of the last member if other data follows it.
 */
import { crc32, createInflateRaw, type InflateRaw } from "node:zlib";
import { InputError } from "../session/errors.js";
import type { Cursor } from "./cursor.js";
import { isGzip } from "./sniff.js";

const HEADER_LENGTH = 10;
const TRAILER_LENGTH = 8;
const FLAGS_OFFSET = 3;
const FLAG = { checksum: 2, extra: 4, name: 8, comment: 16 } as const;

/** Data can expand a thousand times, so only this many bytes are decompressed at once. */
const SLICE_LENGTH = 16 * 1024;
const CHUNK_LENGTH = 64 * 1024;

function damaged(cause: string): InputError {
  return new InputError(
    `the gzip file is damaged or truncated (${cause}); download or copy it again`,
  );
}

async function peekAtLeast(input: Cursor, length: number): Promise<Buffer> {
  const bytes = await input.peek((start) => start.length >= length);
  if (bytes.length < length) throw damaged("unexpected end of file");
  return bytes;
}

async function readBytes(input: Cursor, length: number): Promise<Buffer> {
  const bytes = await peekAtLeast(input, length);
  input.skip(length);
  return bytes.subarray(0, length);
}

async function skipString(input: Cursor): Promise<void> {
  for (let end = -1; end < 0; ) {
    const bytes = await peekAtLeast(input, 1);
    end = bytes.indexOf(0);
    input.skip(end + 1 || bytes.length);
  }
}

async function skipHeader(input: Cursor): Promise<void> {
  const flags = (await readBytes(input, HEADER_LENGTH)).readUInt8(FLAGS_OFFSET);
  if (flags & FLAG.extra) await readBytes(input, (await readBytes(input, 2)).readUInt16LE());
  if (flags & FLAG.name) await skipString(input);
  if (flags & FLAG.comment) await skipString(input);
  if (flags & FLAG.checksum) await readBytes(input, 2);
}

/**
 * Decompresses a slice, and returns the output and any error. With an error, Node discards the output
 * of the failed step, so up to `CHUNK_LENGTH` bytes before the damage are lost.
 */
async function feed(inflater: InflateRaw, slice: Buffer): Promise<[Buffer[], Error | null]> {
  const chunks: Buffer[] = [];
  const error = await new Promise<Error | null>((done) => {
    inflater.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", done);
    inflater.write(slice, () => done(null));
  });
  while (inflater.read() !== null); // Each call passes one queued chunk to the listener.
  inflater.removeAllListeners("data").removeAllListeners("error");
  return [chunks, error];
}

/** Decompresses one deflate stream. It has ended when the inflater leaves some bytes unread. */
async function* inflate(input: Cursor): AsyncGenerator<Buffer> {
  const inflater = createInflateRaw({ chunkSize: CHUNK_LENGTH });
  try {
    for (let fed = 0; inflater.bytesWritten === fed; ) {
      const slice = (await peekAtLeast(input, 1)).subarray(0, SLICE_LENGTH);
      const [chunks, error] = await feed(inflater, slice);
      yield* chunks;
      if (error) throw damaged(error.message);
      input.skip(inflater.bytesWritten - fed);
      fed += slice.length;
    }
  } finally {
    inflater.destroy();
  }
}

async function* unpackMember(input: Cursor): AsyncGenerator<Buffer> {
  await skipHeader(input);
  let checksum = 0;
  let length = 0;
  for await (const chunk of inflate(input)) {
    checksum = crc32(chunk, checksum);
    length = (length + chunk.length) >>> 0;
    yield chunk;
  }
  const trailer = await readBytes(input, TRAILER_LENGTH);
  if (trailer.readUInt32LE(0) !== checksum || trailer.readUInt32LE(4) !== length)
    throw damaged("incorrect data check");
}

/** Yields the decompressed bytes. It calls `onLeftover` if anything but zero padding follows them. */
export async function* unpack(input: Cursor, onLeftover: () => void): AsyncGenerator<Buffer> {
  while (await isGzip(input)) yield* unpackMember(input);
  for await (const chunk of input.rest()) {
    if (chunk.some((byte) => byte !== 0)) return onLeftover();
  }
}
