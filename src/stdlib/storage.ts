import { TEXT } from "./data/text.js";

/**
 * Part of the tables' text; `end` may lie past its end.
 * Compiling a megabyte of string takes longer than a small check, so the command-line bundle swaps this module for
 * one that reads a file.
 */
export function readText(start: number, end: number): string {
  return TEXT.slice(start, end);
}
