import { parentPort } from "node:worker_threads";
import { runCommand } from "../../src/cli/command.js";
import type { Reply, Request } from "./worker-pool.js";

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

// An exception is left to end the thread, so that no later case meets caches that it left half filled.
parentPort?.on("message", ({ args, cwd }: Request) => reply(runCommand(args, cwd)));
reply("ready");
