/** Base64, using the platform's `atob` and `btoa`, which represent each byte as a character. */
import { checkLength } from "../core/syntax/arguments.js";
import { describeCharacter, URIKitError } from "../core/syntax/errors.js";
import type { Bytes } from "../core/syntax/input.js";
import { BATCH } from "../core/syntax/limits.js";
import { askPlatform } from "../core/syntax/platform.js";

/** The number of bytes encoded at a time. As a multiple of three, it needs no padding. */
const CHUNK_SIZE = 3 * BATCH;

const NOT_BASE64 = /[^A-Za-z\d+/=\t\n\f\r ]/;

function textOfBytes(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, null, bytes);
}

export function encodeBase64(bytes: Uint8Array): string {
  let output = "";
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) {
    output = checkLength(output + btoa(textOfBytes(bytes.subarray(at, at + CHUNK_SIZE))));
  }
  return output;
}

function whyNotBase64(text: string): string {
  const at = text.search(NOT_BASE64);
  if (at >= 0) return `${describeCharacter(text, at)} is not allowed in it`;
  return text.includes("=") ? "its padding is wrong" : "it is truncated";
}

/**
 * Decodes base64 as the Infra standard's "forgiving-base64 decode" does. It accepts white space and
 * missing padding, and throws for any other error.
 */
export function decodeBase64(text: string): Bytes {
  const binary = askPlatform((given) => atob(given), text, "");
  if (binary === null) {
    throw new URIKitError("invalid-data", `the data is not base64: ${whyNotBase64(text)}`);
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
