#!/usr/bin/env node
// CommonJS, because Node starts it several milliseconds sooner than an ES module.
import checker = require("./load.cjs");

type Threads = typeof import("node:worker_threads");
type StartWorker = Parameters<typeof checker.main>[0];

const WORKER_MARK = "--as-deep-stack-worker";

const startWorker: StartWorker = (workerData, stackSizeMb) => {
  const { Worker }: Threads = require("node:worker_threads");
  const worker = new Worker(__filename, { workerData, argv: [WORKER_MARK], resourceLimits: { stackSizeMb } });
  return new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject));
};

const threads: Threads | undefined = process.argv[2] === WORKER_MARK ? require("node:worker_threads") : undefined;
if (threads?.parentPort) threads.parentPort.postMessage(checker.attemptAgain(threads.workerData));
else checker.main(startWorker);
