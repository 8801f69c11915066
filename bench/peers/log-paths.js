// The peer of `urikit get '{path}'` on an access log: readline, a pattern and the native URL.
import { mapLines } from "./map-lines.js";

const REQUEST = /\] "\w+ (\S+)/;

mapLines((line) => new URL(REQUEST.exec(line)[1], "http://localhost").pathname);
