// Left alone, V8 enlarges a busy thread's young generation and puts off full collections ever
// longer, so that a batch's memory creeps up though it keeps nothing.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

const STEADY = 'steady-memory';
/** The heaps are small, so a collection takes a few hundredths of this. */
const BUSY_MS = 300;
const IMAGES_A_COLLECTION = 32;

/** In ms. On an older Node it includes the time that the thread waited for a core. */
function busy(): number {
  const used = process.threadCpuUsage?.();
  return used ? (used.user + used.system) / 1000 : performance.eventLoopUtilization().active;
}

let collector: (() => void) | undefined;
let since = { images: 0, busy: 0 };

function collect(): void {
  collector?.();
  since = { images: 0, busy: busy() };
}

/** Collects after each stretch of work, if this thread belongs to a batch. */
export function collectIfSteady(): NodeJS.Timeout | undefined {
  if (!getEnvironmentData(STEADY)) return undefined;
  collector = runInNewContext('gc') as () => void;
  return setInterval(() => busy() - since.busy > BUSY_MS && collect(), BUSY_MS / 6).unref();
}

/** For tasks that leave much garbage in little time. */
export function collectNowAndThen(images = 1): void {
  if ((since.images += images) >= IMAGES_A_COLLECTION) collect();
}

/** For the command, whose process ends with the batch. It holds for workers that start later. */
export async function withSteadyMemory(work: () => Promise<void>): Promise<void> {
  setFlagsFromString('--max-semi-space-size=8');
  setFlagsFromString('--expose-gc');
  setEnvironmentData(STEADY, true);
  const timer = collectIfSteady();
  await work().finally(() => clearInterval(timer));
}
