import { parseURI, URI } from "urikit";

export const reference = parseURI("/a");
export const uri = new URI("https://example.com/");
