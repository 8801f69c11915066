/**
 * The fast path of `resolve`. Where the base has an authority and no dot segment, and the reference
 * has dot segments only at its start, the target is a slice of the one and a slice of the other.
 */
import { ALLOWED, IRI_READ, setOf } from "../syntax/characters.js";
import { originPattern, runPattern } from "../syntax/common-form.js";
import { before } from "../syntax/components.js";
import { FAST_PATH_LENGTH } from "../syntax/limits.js";
import { dotFreePattern } from "./dot-segments.js";

const FIRST_SEGMENT = runPattern(ALLOWED.path & ~setOf(":/"));
const REST = dotFreePattern(IRI_READ);

const PLAIN_ABSOLUTE = new RegExp(originPattern(IRI_READ) + REST);
const PLAIN_RELATIVE = new RegExp(`^(?:\\./|(?:\\.\\./)*)(?!\\.|//)${FIRST_SEGMENT}${REST}`);

/** The target, or `null` where the plain path has to work it out. */
export function resolveBySlicing(base: string, reference: string): string | null {
  if (base.length + reference.length > FAST_PATH_LENGTH || !PLAIN_ABSOLUTE.test(base)) return null;
  if (!PLAIN_RELATIVE.test(reference)) return PLAIN_ABSOLUTE.test(reference) ? reference : null;

  const withoutFragment = before(base, "#");
  if (reference === "" || reference[0] === "#") return withoutFragment + reference;
  const stem = before(withoutFragment, "?");
  if (reference[0] === "?") return stem + reference;

  const root = stem.indexOf("/", stem.indexOf(":") + 3);
  if (root < 0) return null;
  if (reference[0] === "/") return stem.slice(0, root) + reference;

  let slash = stem.lastIndexOf("/");
  let start = reference.startsWith("./") ? 2 : 0;
  for (; reference.startsWith("../", start); start += 3) {
    if (slash > root) slash = stem.lastIndexOf("/", slash - 1);
  }
  return stem.slice(0, slash + 1) + reference.slice(start);
}
