export type { TemplateOptions } from "./syntax.js";
export { isValidTemplate, URITemplate } from "./template.js";
export type { TemplateMatch, TemplateValue, TemplateVariables } from "./types.js";
