import { ASCII, NON_ASCII, type Repertoire } from "../syntax/characters.js";
import { checkComponent } from "../syntax/faults.js";
import { decode } from "../syntax/percent.js";

/** The shape of `urikit/idna`, which is passed in so that its tables are bundled only when used. */
export interface IDNA {
  toASCII(host: string): string;
  toUnicode(host: string): string;
}

/** Lower-cases the ASCII letters of a valid host, but not those of its escapes or its zone. */
export function lowerCaseHost(host: string): string {
  const letters = host[0] === "[" ? /[^%]+/ : /(?<!%.?)[A-Z][\w.-]*/g;
  return host.replace(letters, (run) => run.toLowerCase());
}

/** An internationalised name in the form that suits `repertoire`. Other hosts stay as they are. */
export function convertHost(
  host: string | null,
  repertoire: Repertoire,
  idna: IDNA | undefined,
): string | null {
  if (!idna || !host || host[0] === "[") return host;
  const name = decode(host, NON_ASCII);
  const toASCII = repertoire === ASCII;
  if (!/[^ -~]/.test(name) && (toASCII || !/xn--/i.test(name))) return host;
  return checkComponent("host", toASCII ? idna.toASCII(name) : idna.toUnicode(name), repertoire);
}
