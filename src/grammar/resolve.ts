import { resolve as resolveText } from "../core/operations/resolve.js";
import { checkOptions, type URIInput } from "../core/syntax/input.js";
import { type ReferenceParts, splitParts } from "./match.js";

/** Options of {@link resolve}. `ReturnParts` is the type of the option `returnParts`. */
export interface Options<ReturnParts> {
  /** Accepts an IPv6 address with a zone identifier. The default is `false`. */
  readonly zoneId?: boolean | undefined;
  /** Accepts a base that has no scheme. The default is `false`. */
  readonly relativeBase?: boolean | undefined;
  /** If `false`, treats `http:g` as relative when the base is http too. The default is `true`. */
  readonly strict?: boolean | undefined;
  /** Leaves the path, query and fragment unchecked and unescaped, as a signed URL needs. */
  readonly asWritten?: boolean | undefined;
  /** Returns the components of the result instead of its text. The default is `false`. */
  readonly returnParts?: ReturnParts;
}

/**
 * Resolves a reference against a base (RFC 3986 §5.2), as `resolve` from the root entry point does.
 *
 * @throws URISyntaxError if the base or the reference is invalid.
 * @throws ResolutionError if the base has no scheme and `relativeBase` is not set.
 */
export function resolve(base: URIInput, reference: URIInput, options?: Options<false>): string;
export function resolve(
  base: URIInput,
  reference: URIInput,
  options: Options<true>,
): ReferenceParts;
export function resolve(
  base: URIInput,
  reference: URIInput,
  options?: Options<boolean | undefined>,
): string | ReferenceParts;
export function resolve(
  base: URIInput,
  reference: URIInput,
  options?: Options<boolean | undefined>,
): string | ReferenceParts {
  const target = resolveText(base, reference, checkOptions(options));
  return options?.returnParts ? splitParts(target) : target;
}

const TEST_CASES: Readonly<Record<string, string>> = Object.freeze({
  "g:h": "g:h",
  g: "http://a/b/c/g",
  "./g": "http://a/b/c/g",
  "g/": "http://a/b/c/g/",
  "/g": "http://a/g",
  "//g": "http://g",
  "?y": "http://a/b/c/d;p?y",
  "g?y": "http://a/b/c/g?y",
  "#s": "http://a/b/c/d;p?q#s",
  "g#s": "http://a/b/c/g#s",
  "g?y#s": "http://a/b/c/g?y#s",
  ";x": "http://a/b/c/;x",
  "g;x": "http://a/b/c/g;x",
  "g;x?y#s": "http://a/b/c/g;x?y#s",
  "": "http://a/b/c/d;p?q",
  ".": "http://a/b/c/",
  "./": "http://a/b/c/",
  "..": "http://a/b/",
  "../": "http://a/b/",
  "../g": "http://a/b/g",
  "../..": "http://a/",
  "../../": "http://a/",
  "../../g": "http://a/g",
  "../../../g": "http://a/g",
  "../../../../g": "http://a/g",
  "/./g": "http://a/g",
  "/../g": "http://a/g",
  "g.": "http://a/b/c/g.",
  ".g": "http://a/b/c/.g",
  "g..": "http://a/b/c/g..",
  "..g": "http://a/b/c/..g",
  "./../g": "http://a/b/g",
  "./g/.": "http://a/b/c/g/",
  "g/./h": "http://a/b/c/g/h",
  "g/../h": "http://a/b/c/h",
  "g;x=1/./y": "http://a/b/c/g;x=1/y",
  "g;x=1/../y": "http://a/b/c/y",
  "g?y/./x": "http://a/b/c/g?y/./x",
  "g?y/../x": "http://a/b/c/g?y/../x",
  "g#s/./x": "http://a/b/c/g#s/./x",
  "g#s/../x": "http://a/b/c/g#s/../x",
  "http:g": "http:g",
});

/** The base of the examples in RFC 3986 §5.4. */
resolve.testCasesBase = "http://a/b/c/d;p?q";
/** The examples of RFC 3986 §5.4. Each reference maps to its result against `testCasesBase`. */
resolve.testCases = TEST_CASES;
