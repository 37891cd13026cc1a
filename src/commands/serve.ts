import { readClass } from "../assign/class-list.js";
import type { DraftOptions } from "../assign/draft.js";
import { findCourse, findFile } from "../course/course.js";
import { findSet } from "../course/problem-files.js";
import { isWhole } from "../support/arguments.js";
import { UsageError } from "../support/errors.js";
import { CLASS_OPTIONS, checkApiOptions, SET_OPTIONS } from "../support/options.js";

export interface ServeOptions extends DraftOptions {
  /** Start with the answers shown. */
  readonly answers?: boolean;
  /** 0 takes any free port. Unless given, it is 4747 or the next free one. */
  readonly port?: number;
}

export interface LivePreview {
  /** The page's address, which works on this computer only. */
  readonly url: string;
  /** Stops serving and watching. */
  close(): Promise<void>;
}

const LAST_PORT = 65_535;

/**
 * Serves a page that shows any student's sheet and refreshes when a file is saved. It records nothing.
 * A wrong option is thrown; a fault in the course's files is shown in the page.
 * @example const { url, close } = await servePreview({ set: "set4", roster: "class.csv" });
 */
export async function servePreview(options: ServeOptions): Promise<LivePreview> {
  checkApiOptions(
    "servePreview",
    options,
    { ...SET_OPTIONS, ...CLASS_OPTIONS, student: "text", answers: "switch", port: "number" },
    options?.reporter ?? {},
  );
  const { port, roster, copies, idColumn, nameColumn } = options;
  if (port !== undefined && !isWhole(port, 0, LAST_PORT))
    throw new UsageError(`--port needs a whole number from 0 to ${LAST_PORT}.`);
  const course = findCourse(options.cwd);
  findSet(course.root, options.set);
  // Saving a file cannot mend a flag, so these are tried before there is a page.
  if ((copies ?? idColumn ?? nameColumn) !== undefined) await readClass(course, options, {});
  const rosterPaths = [roster ?? []].flat().map((name) => findFile(course, name, "rosters"));

  const [{ LiveSet }, { startServer }] = await Promise.all([
    import("../preview/live-set.js"),
    import("../preview/server.js"),
  ]);
  const live = new LiveSet(course, { ...options, cwd: course.cwd });
  try {
    await live.start(rosterPaths);
    const server = await startServer(live, port);
    return {
      url: server.url,
      close: async () => {
        await Promise.all([server.close(), live.close()]);
      },
    };
  } catch (thrown) {
    await live.close();
    throw thrown;
  }
}
