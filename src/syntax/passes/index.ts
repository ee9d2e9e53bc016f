export { emitPostponed } from "../state.js";
export { runEarlyLints } from "./early-lints.js";
export { checkFeatureGates } from "./gates.js";
export { lowerSyntax } from "./lower.js";
export { validateSyntax } from "./validation.js";
