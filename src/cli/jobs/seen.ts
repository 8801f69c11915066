import { hash } from "node:crypto";

/** Each digest is stored as four 32-bit words, which are the first 128 bits of its SHA-256. */
const WORDS = 4;
const MAX_LOAD = 0.75;

/** A hash table of digests, with linear probing. The first word of a digest is never 0, which marks a free slot. */
class DigestTable {
  #slots = new Int32Array(16 * WORDS);
  #count = 0;

  /** Adds the digest at `start` of `words`, and reports whether it is new. */
  add(words: Int32Array, start: number): boolean {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let at = Math.imul(words[start + 1] ?? 0, WORDS) & mask;
    for (; slots[at] !== 0; at = (at + WORDS) & mask) {
      let same = 0;
      while (same < WORDS && slots[at + same] === words[start + same]) same++;
      if (same === WORDS) return false;
    }
    for (let word = 0; word < WORDS; word++) slots[at + word] = words[start + word] ?? 0;
    if (++this.#count * WORDS > slots.length * MAX_LOAD) this.#grow();
    return true;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 2);
    this.#count = 0;
    for (let at = 0; at < old.length; at += WORDS) if (old[at] !== 0) this.add(old, at);
  }
}

/**
 * The set of keys that `--unique` has seen. Each key needs 21 to 43 bytes, however long it is. A `Set`
 * would store every key in full, and is limited to 2^24 entries.
 */
export class Seen {
  /** The digests are spread over many tables, so that growing one needs little extra memory. */
  readonly #tables = Array.from({ length: 256 }, () => new DigestTable());
  readonly #words = new Int32Array(WORDS);
  readonly #bytes = new Uint8Array(this.#words.buffer);

  /** Adds a key, and reports whether it is new. */
  add(key: string): boolean {
    const digest = hash("sha256", key, "binary");
    for (let at = 0; at < this.#bytes.length; at++) this.#bytes[at] = digest.charCodeAt(at);
    this.#words[0] ||= 1;
    return this.#tables[digest.charCodeAt(this.#bytes.length)]?.add(this.#words, 0) ?? true;
  }
}
