/**
 * Looks up encodings by their labels in the Encoding Standard, such as "latin1" or "euc-kr".
 *
 * Node's `TextDecoder` departs from the standard for legacy encodings. For example, it decodes the
 * EUC-KR bytes 8C 63 as a control character and "c", not as "똠". So Node decodes only UTF-8 and
 * UTF-16, and @exodus/bytes decodes the rest.
 */
import { createRequire } from "node:module";
import type * as Standard from "@exodus/bytes/encoding.js";

export type StreamDecoder = Pick<InstanceType<typeof TextDecoder>, "decode">;

/** Loads the library synchronously, because it may first be needed in the middle of a chunk. */
function loadStandard(): typeof Standard {
  return createRequire(import.meta.url)("@exodus/bytes/encoding.js");
}

/** Returns the standard name for a label ("windows-1252" for "latin1"), or `null` if unknown. */
export function encodingName(label: string): string | null {
  try {
    // Node knows nearly every label, and asking it first avoids loading the library.
    return new TextDecoder(label).encoding;
  } catch {
    const name = loadStandard().normalizeEncoding(label);
    // The standard gives this name to the encodings that it does not support.
    return name === "replacement" ? null : name;
  }
}

/** Returns a decoder for a known label. If it is `fatal`, it throws for invalid bytes. */
export function createDecoder(label: string, options?: { readonly fatal: boolean }): StreamDecoder {
  const name = encodingName(label) ?? label;
  const Decoder = name.startsWith("utf-") ? TextDecoder : loadStandard().TextDecoder;
  return new Decoder(name, options);
}
