export { printExpr } from "./expressions.js";
export { printPat } from "./patterns.js";
export { printTokens } from "./tokens.js";
export { printIdent, printPath, printTuple, printType } from "./types.js";
