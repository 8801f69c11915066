/** Masks the secrets of a reference. `secrets.ts` defines what they are. */
import { checkOptions } from "../syntax/input.js";
import { Splicer } from "../syntax/text-writer.js";
import { findSecrets, type SecretRules, secretKeyMatcher } from "./secrets.js";

/** Options of `redacted`. */
export interface RedactOptions {
  /** Masks the whole userinfo, and not only its password. Default `false`. */
  readonly username?: boolean | undefined;
  /**
   * More keys whose values are masked, besides the keys that name a password. Keys are decoded and
   * compared without regard to case, and `*` matches any text.
   */
  readonly params?: readonly string[] | undefined;
}

export const MASK = "***";

const isPasswordKey = /* @__PURE__ */ secretKeyMatcher([]);

/**
 * Text can contain a password only if it has an "@", the name of a password parameter, or an escape that
 * may hide one of those: of "%", "=", "@" or a letter.
 */
const MAY_HAVE_PASSWORD = /@|(?:password|passwd|pwd)=|%(?:25|3D|[4-7][\dA-F])/i;

type MaskOf = (start: number, end: number) => string;

function mask(text: string, rules: SecretRules, maskOf: MaskOf): string {
  if (rules.isSecretKey === isPasswordKey && !MAY_HAVE_PASSWORD.test(text)) return text;
  const output = new Splicer(text);
  for (const { start, end } of findSecrets(text, rules)) {
    output.replace(start, end, maskOf(start, end));
  }
  return output.end();
}

/** Replaces each password, in a userinfo or in a parameter, with the result of `maskOf`. */
export function replacePasswords(text: string, maskOf: MaskOf): string {
  return mask(text, { username: false, isSecretKey: isPasswordKey, isWord: false }, maskOf);
}

/** Returns the text of a reference with each secret replaced by `***`. */
export function redact(text: string, options?: RedactOptions): string {
  const params = checkOptions(options)?.params ?? null;
  const isSecretKey = params === null ? isPasswordKey : secretKeyMatcher(params);
  return mask(
    text,
    { username: Boolean(options?.username), isSecretKey, isWord: false },
    () => MASK,
  );
}
