export { composeDataURI, type DataURI, type DataURIOptions, parseDataURI } from "./data.js";
export { type FileOptions, fileURIToPath, normalizeFileURI, pathToFileURI } from "./file.js";
export { composeMailto, type Mailto, type MailtoFields, parseMailto } from "./mailto.js";
export { normalizeURN, parseURN, type URN } from "./urn.js";
