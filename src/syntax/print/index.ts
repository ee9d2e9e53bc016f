export { printExpr } from "./expressions.js";
export { printPat } from "./patterns.js";
export { printTokens } from "./tokens.js";
export { printIdent, printPath, printType } from "./types.js";
