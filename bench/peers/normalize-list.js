// The peer of `urikit normalize`: readline and the native URL.
import { mapLines } from "./map-lines.js";

mapLines((line) => new URL(line).href);
