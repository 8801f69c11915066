import { randomBytes } from "node:crypto";
import { fileURLToPath, pathToFileURL } from "node:url";
import parseDataURL from "data-urls";
import fastURI from "fast-uri";
import * as schemes from "urikit/schemes";
import { flat, use } from "../inputs.js";

const { composeDataURI, fileURIToPath, parseDataURI, parseMailto, parseURN, pathToFileURI } =
  schemes;

const readingData = (size, inputs) => ({
  name: `\`parseDataURI\`, ${size}`,
  inputs: inputs.map(flat),
  urikit: (uri) => parseDataURI(uri).bytes.length,
  peers: { "data-urls": (uri) => parseDataURL(uri).body.length },
});

export function schemeRows({ urls, iris, forms }) {
  const paths = urls.map((url, n) =>
    flat(decodeURI(new URL(n % 4 ? url.replaceAll("%", "") : iris[n % iris.length]).pathname)),
  );
  const small = urls
    .slice(0, 1000)
    .map((url, n) =>
      n % 2
        ? composeDataURI(Buffer.from(url), "image/png")
        : `data:text/html;charset=utf-8,<a href="${url}">é</a>`,
    );
  const image = randomBytes(2 ** 18);
  const ofScheme = (scheme) => forms.rootless.filter((uri) => uri.startsWith(scheme));
  return [
    readingData("small", small),
    readingData("256 kB", [composeDataURI(image, "image/png")]),
    {
      name: "`composeDataURI`, 256 kB",
      wraps: true,
      inputs: [image],
      urikit: (bytes) => use(composeDataURI(bytes, "image/png")),
      peers: { Buffer: (bytes) => use(`data:image/png;base64,${bytes.toString("base64")}`) },
    },
    {
      name: "`fileURIToPath`",
      inputs: paths.map((path) => flat(pathToFileURL(path).href)),
      urikit: (uri) => use(fileURIToPath(uri)),
      peers: { fileURLToPath: (uri) => use(fileURLToPath(uri)) },
    },
    {
      name: "`pathToFileURI`",
      inputs: paths,
      urikit: (path) => use(pathToFileURI(path)),
      peers: { pathToFileURL: (path) => use(pathToFileURL(path).href) },
    },
    {
      name: "`parseMailto`",
      inputs: ofScheme("mailto").map((uri) => flat(`${uri}?subject=a%20b`)),
      urikit: (uri) => parseMailto(uri).subject.length,
      peers: { URL: (uri) => new URL(uri).searchParams.get("subject").length },
    },
    {
      name: "`parseURN`",
      inputs: ofScheme("urn"),
      urikit: (uri) => parseURN(uri).nss.length,
      peers: { "fast-uri": (uri) => fastURI.parse(uri).nss.length },
    },
  ];
}
