import { Worker } from "node:worker_threads";
import { type Execution, faulted, flooded, interrupted, type Limits, timedOut } from "./checker.js";

export interface Request {
  args: string[];
  cwd: string;
}

export type Reply = "ready" | { status: number; stdout: string; stderr: string };

interface Task {
  request: Request;
  limits: Limits;
  startedAt?: number;
  finish(execution: Execution): void;
}

/** Deeply nested source needs a deep stack; the memory is only reserved, not used. */
const STACK_MB = 512;
/** A young generation this large lets most checks finish without a collection. */
const YOUNG_GENERATION_MB = 64;
/** Past this a runaway check fails its case, and not the machine. */
const OLD_GENERATION_MB = 4096;

/** One thread, and the tasks sent to it. It is given several at once so that it never waits for the main thread. */
class Lane {
  readonly tasks: Task[] = [];
  private worker: Worker | undefined;
  private isReady = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly script: URL) {}

  start(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(this.script, {
      execArgv: [],
      resourceLimits: {
        stackSizeMb: STACK_MB,
        maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
        maxOldGenerationSizeMb: OLD_GENERATION_MB,
      },
    });
    const crash = (message: string, stderr?: string): void => {
      if (this.worker === worker) this.replace(faulted({ kind: "crash", message }, stderr));
    };
    worker.on("message", (reply: Reply) => this.worker === worker && this.receive(reply));
    worker.on("error", (error) => crash("crashed", error?.stack ?? String(error)));
    worker.on("exit", (status) => crash(`ended its thread with status ${status}`));
    this.worker = worker;
    return worker;
  }

  add(task: Task): void {
    this.tasks.push(task);
    this.start().postMessage(task.request);
    if (this.tasks.length === 1) this.timeFirstTask();
  }

  async close(): Promise<void> {
    for (const task of this.tasks.splice(0)) task.finish(faulted(interrupted()));
    await this.stop();
  }

  private receive(reply: Reply): void {
    if (reply === "ready") {
      this.isReady = true;
    } else {
      const task = this.tasks.shift();
      const isFlood = task && Math.max(reply.stdout.length, reply.stderr.length) > task.limits.outputBytes;
      task?.finish(isFlood ? { ...reply, fault: flooded(task.limits) } : reply);
    }
    this.timeFirstTask();
  }

  /** A task's time starts when the thread reaches it. */
  private timeFirstTask(): void {
    clearTimeout(this.timer);
    const [task] = this.tasks;
    if (!task || !this.isReady) return;
    task.startedAt = performance.now();
    this.timer = setTimeout(() => this.replace(faulted(timedOut(task.limits))), task.limits.timeoutMs);
  }

  /** Fails the task in progress, and gives those behind it to a new thread. */
  private replace(execution: Execution): void {
    void this.stop();
    const [culprit, ...waiting] = this.tasks.splice(0);
    culprit?.finish(execution);
    for (const task of waiting) this.add(task);
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    clearTimeout(this.timer);
    [this.worker, this.isReady] = [undefined, false];
    await worker?.terminate();
  }
}

export class WorkerPool {
  private readonly lanes: Lane[];
  private isClosed = false;

  /** One thread starts at once, to load the checker while the tests are being found; the others start on demand. */
  constructor(script: URL, size: number) {
    this.lanes = Array.from({ length: size }, () => new Lane(script));
    this.lanes[0].start();
  }

  run(request: Request, limits: Limits): Promise<Execution> {
    if (this.isClosed) return Promise.resolve(faulted(interrupted()));
    const idlest = this.lanes.reduce((best, lane) => (lane.tasks.length < best.tasks.length ? lane : best));
    const queuedAt = performance.now();
    return new Promise((resolve) => {
      const finish = (execution: Execution): void =>
        resolve({ ...execution, queuedMs: (task.startedAt ?? queuedAt) - queuedAt });
      const task: Task = { request, limits, finish };
      idlest.add(task);
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.lanes.map((lane) => lane.close()));
  }
}
