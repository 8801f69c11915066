// Typical uses of the bytes that the library returns. This file is compiled against the installed
// tarball, and is never run.
import { IRI, pctDecode, pctEncode, URI } from "urikit";
import { type DataURI, parseDataURI } from "urikit/schemes";

declare const other: Uint8Array;

let ofURI = new URI().toBytes();
let ofIRI = new IRI().toBytes();
let encoded = pctEncode(other);
let decoded = pctDecode(other);
let encodedByURI = URI.pctEncode(other);
let encodedByIRI = IRI.pctEncode(other);
let decodedByURI = URI.pctDecode(other);
let decodedByIRI = IRI.pctDecode(other);
let ofData = parseDataURI("data:,").bytes;

const all = [
  ofURI,
  ofIRI,
  encoded,
  decoded,
  encodedByURI,
  encodedByIRI,
  decodedByURI,
  decodedByIRI,
  ofData,
] as const;
export const whole = new Blob([...all]);
export const parts = new Blob(all.map((bytes) => bytes.subarray(1)));
export const digests = all.map((bytes) => crypto.subtle.digest("SHA-256", bytes));

// @ts-expect-error: every item is a Uint8Array, and none has the type `any`.
export const text: string = all[Math.random()];
export const doubled = ofURI.map((byte) => byte * 2);

ofURI = other;
ofIRI = other;
encoded = other;
decoded = other;
encodedByURI = other;
encodedByIRI = other;
decodedByURI = other;
decodedByIRI = other;
ofData = other;

export class OwnURI extends URI {
  override toBytes(): Uint8Array {
    return other;
  }
}

export class OwnIRI extends IRI {
  override toBytes(): Uint8Array {
    return other;
  }
}

export const data: DataURI = { ...parseDataURI("data:,"), bytes: other };
