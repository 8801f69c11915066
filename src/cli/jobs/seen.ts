import { hash } from "node:crypto";

/** A digest is kept as this many 32-bit words: 128 bits of SHA-256. */
const WORDS = 4;
const MAX_LOAD = 0.75;

/** A hash table of digests, with linear probing. The first word of a digest is never 0. */
class DigestTable {
  #slots = new Int32Array(16 * WORDS);
  #count = 0;

  /** Adds the digest at `start` of `words`, and says whether it is new. */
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
 * The keys that `--unique` has met, at 21 to 43 bytes each however long they are. A `Set` would keep
 * every key, and holds at most 2^24.
 */
export class Seen {
  /** With many tables, growing one needs little memory beside what is in use. */
  readonly #tables = Array.from({ length: 256 }, () => new DigestTable());
  readonly #words = new Int32Array(WORDS);
  readonly #bytes = new Uint8Array(this.#words.buffer);

  /** Adds a key, and says whether it is new. */
  add(key: string): boolean {
    const digest = hash("sha256", key, "binary");
    for (let at = 0; at < this.#bytes.length; at++) this.#bytes[at] = digest.charCodeAt(at);
    this.#words[0] ||= 1;
    return this.#tables[digest.charCodeAt(this.#bytes.length)]?.add(this.#words, 0) ?? true;
  }
}
