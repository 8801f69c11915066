// Literal, unoptimised implementations of the algorithms in RFC 3986. The tests compare the
// library's resolving (§5.2) and normalising (§6.2.2) with them.

export function splitByAppendixB(text) {
  const match = /^(([^:/?#]+):)?(\/\/([^/?#]*))?([^?#]*)(\?([^#]*))?(#(.*))?/s.exec(text);
  return {
    scheme: match[2],
    authority: match[4],
    path: match[5],
    query: match[7],
    fragment: match[9],
  };
}

function removeDotSegments(path) {
  let input = path;
  let output = "";
  while (input !== "") {
    if (input.startsWith("../")) input = input.slice(3);
    else if (input.startsWith("./")) input = input.slice(2);
    else if (input.startsWith("/./")) input = input.slice(2);
    else if (input === "/.") input = "/";
    else if (input.startsWith("/../") || input === "/..") {
      input = `/${input.slice(4)}`;
      output = output.slice(0, Math.max(output.lastIndexOf("/"), 0));
    } else if (input === "." || input === "..") input = "";
    else {
      const [segment] = /^\/?[^/]*/.exec(input);
      output += segment;
      input = input.slice(segment.length);
    }
  }
  return output;
}

function merge(base, path) {
  if (base.authority !== undefined && base.path === "") return `/${path}`;
  return base.path.slice(0, base.path.lastIndexOf("/") + 1) + path;
}

export function resolveLiterally(baseText, referenceText) {
  const base = splitByAppendixB(baseText);
  const r = splitByAppendixB(referenceText);
  const t = { scheme: r.scheme ?? base.scheme, fragment: r.fragment, query: r.query };
  if (r.scheme !== undefined || r.authority !== undefined) {
    t.authority = r.authority;
    t.path = removeDotSegments(r.path);
  } else {
    t.authority = base.authority;
    if (r.path === "") {
      t.path = base.path;
      t.query = r.query ?? base.query;
    } else {
      t.path = removeDotSegments(r.path.startsWith("/") ? r.path : merge(base, r.path));
    }
  }
  let result = `${t.scheme}:`;
  if (t.authority !== undefined) result += `//${t.authority}`;
  // This is the only difference from the RFC, whose result would be parsed as having an authority.
  else if (t.path.startsWith("//")) result += "/.";
  result += t.path;
  if (t.query !== undefined) result += `?${t.query}`;
  if (t.fragment !== undefined) result += `#${t.fragment}`;
  return result;
}

/** Normalises a valid IRI that has a scheme, by applying RFC 3987 §3.1 and then RFC 3986 §6.2.2. */
export function normalizeLiterally(iri) {
  const uri = iri.replace(/[^\0-~]/gu, encodeURIComponent).replace(/%../g, (triplet) => {
    const character = String.fromCharCode(Number.parseInt(triplet.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : triplet.toUpperCase();
  });
  const lower = (text) => text.replace(/%..|./g, (one) => (one[1] ? one : one.toLowerCase()));
  // This rule is not in the RFC. A host with an escaped slash is the path of a socket, so it keeps
  // its case.
  const lowerHost = (text) => (/^[^[]*%2F/.test(text) ? text : lower(text));
  const cased = uri.replace(
    /^([^:]*:)(?:(\/\/(?:[^/?#]*@)?)([^/?#]*))?/,
    (_, scheme, start = "", hostAndPort = "") =>
      lower(scheme) + start + lowerHost(hostAndPort).replace(/:$/, ""),
  );
  return resolveLiterally(cased, cased);
}
