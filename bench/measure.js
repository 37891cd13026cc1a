import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";

/** The resident memory of a process and all below it, in MB. Only Linux tells; elsewhere it is 0. */
function memoryOf(pid) {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + memoryOf(child), own);
  } catch {
    return 0;
  }
}

/** Runs a whole process, and gives its wall time and its peak memory, workers included. */
export async function measure([program, ...args], cwd) {
  const start = performance.now();
  // Node reads these certificates at every start, which is no work of ours.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const child = spawn(program, args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  let [megabytes, errors] = [0, ""];
  child.stderr.on("data", (data) => {
    errors += data;
  });
  const sampling = setInterval(() => {
    megabytes = Math.max(megabytes, memoryOf(child.pid));
  }, 100);
  const [status] = await once(child, "exit").finally(() => clearInterval(sampling));
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed.\n${errors}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

/** The median of several measurements. */
export function median(runs) {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}
