// The peer of `urikit redact`: readline and the two `replace` calls that people write by hand.
import { mapLines } from "./map-lines.js";

const USERINFO = /\/\/[^\s/@]+@/g;
const SECRET_PARAMETER = /([?&](?:password|pwd|secret|token|access_token|api_key|sig)=)[^\s&"]+/gi;

mapLines((line) => line.replace(USERINFO, "//***@").replace(SECRET_PARAMETER, "$1***"));
