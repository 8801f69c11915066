// Reads the public test suites and corpora, which are not part of the repository.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const folder = resolve(
  process.env.URIKIT_SHARED || resolve(import.meta.dirname, "../../../shared"),
);

export const sharedPath = (name) => resolve(folder, name);

export const hasShared = (name) => existsSync(sharedPath(name));

export function readShared(name) {
  if (hasShared(name)) return readFileSync(sharedPath(name), "utf8");
  throw new Error(`${sharedPath(name)} is missing; see "The shared folder" in CONTRIBUTING.md`);
}

export const readSharedJSON = (name) => JSON.parse(readShared(name));

export const linesOf = (text) => text.split(/\r?\n/).filter((line) => line !== "");
