// Compares `redactText` on logs with the two `replace` calls that people typically write instead.
import { redactText } from "urikit/web";
import { flat, use } from "../inputs.js";

const USERINFO = /\/\/[^\s/@]+@/g;
const SECRET_PARAMETER = /([?&](?:password|pwd|secret|token|access_token|api_key|sig)=)[^\s&"]+/gi;

const byHand = (line) => line.replace(USERINFO, "//***@").replace(SECRET_PARAMETER, "$1***");

/**
 * Returns a log message. One in fifty has a secret, one in ten has an email address, and about half
 * have a URL.
 */
function messageOf(url, n) {
  if (n % 100 === 0) return `cannot reach postgres://app:pw${n}@db.internal:5432/shop (timeout)`;
  if (n % 50 === 0) return `redirecting to https://example.com/cb?state=${n}&access_token=ab${n}cd`;
  if (n % 10 === 1) return `sent the receipt for order ${n} to ada${n}@example.com`;
  return n % 10 < 6 ? `fetched ${url} in ${n % 900} ms` : `finished job ${n} after 3 attempts`;
}

const TIME = "2024-05-17T10:20:30.123Z";

const FORMATS = {
  "JSON logs": (url, n) =>
    JSON.stringify({
      level: 30,
      time: TIME,
      pid: 4021,
      hostname: "web-1",
      reqId: `r${n}`,
      msg: messageOf(url, n),
    }),
  "logfmt logs": (url, n) =>
    `time=${TIME} level=info request_id=r${n} msg="${messageOf(url, n)}" status=200`,
  "coloured logs": (url, n) => `\x1b[2m${TIME}\x1b[0m \x1b[32mINFO\x1b[0m ${messageOf(url, n)}`,
  "access logs": (url, n) => {
    const target = n % 50 ? `/books/${n}?page=2` : `/cb?state=${n}&token=ab${n}cd`;
    return `192.0.2.${n % 250} - - [17/May/2024:10:20:30 +0000] "GET ${target} HTTP/1.1" 200 5120 "${url}" "Mozilla/5.0 (X11; Linux x86_64) Firefox/126.0"`;
  },
  "lines that all have a secret": (url, n) => `${TIME} ${messageOf(url, n * 50)}`,
};

export function logRows({ urls }) {
  return Object.entries(FORMATS).map(([name, lineOf]) => ({
    name: `\`redactText\` on ${name}`,
    inputs: urls.slice(0, 5000).map((url, n) => flat(lineOf(url, n))),
    urikit: (line) => use(redactText(line)),
    peers: { "two replace calls": (line) => use(byHand(line)) },
  }));
}
