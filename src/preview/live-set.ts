// A set and its class as the files stand now.
import { EventEmitter } from "node:events";
import { join } from "node:path";
import { type ClassList, recordedList } from "../assign/class-list.js";
import { type Draft, type DraftOptions, draft, samples } from "../assign/draft.js";
import type { Course } from "../course/course.js";
import { findSet } from "../course/problem-files.js";
import type { IssuedRecord } from "../record/record.js";
import { InputError } from "../support/errors.js";
import { listening, type Remarks } from "../support/options.js";
import type { Reporter } from "../support/reporter.js";
import { mentionedFiles } from "./mentioned-files.js";
import { Watcher } from "./watcher.js";

const SAMPLE_STUDENTS = 5;

export type Loaded = Draft & Remarks;

interface LiveOptions extends DraftOptions {
  readonly answers?: boolean;
}

function standIns(record: IssuedRecord, reporter: Reporter): ClassList {
  const isHandedOut = record.students.size > 0;
  reporter.note?.(
    isHandedOut
      ? "These are the students in the record. Start with --roster to see exactly the numbers that new problems and students will get."
      : "These are sample students. Start with --roster to see your class.",
  );
  return isHandedOut ? recordedList(record) : samples(SAMPLE_STUDENTS);
}

/** Emits `change` when what `current` gave is out of date. */
export class LiveSet extends EventEmitter<{ change: [] }> {
  readonly options: LiveOptions;
  readonly watcher: Watcher;
  readonly #course: Course;
  /** A change drops the promise, so a slow load can never take the place of a later one. */
  #loading: Promise<Loaded> | undefined;
  #student: string | undefined;
  #firstId: string | undefined;

  constructor(course: Course, options: LiveOptions) {
    super();
    this.options = options;
    this.#course = course;
    this.#student = options.student;
    const changed = (): void => {
      this.#loading = undefined;
      this.emit("change");
    };
    this.watcher = new Watcher(course.root, changed, options.reporter);
  }

  /** The id of the student who was asked for at the start. */
  get firstId(): string | undefined {
    return this.#firstId;
  }

  /** Begins to watch. Rejects if the student who is asked for is not in the class. */
  async start(rosters: readonly string[]): Promise<void> {
    await this.watcher.ready();
    if (rosters.length > 0) this.watcher.include(rosters, Date.now());
    if (this.#student === undefined) return;
    await this.current().catch((thrown) => {
      // A fault that lies in no file lies in the options.
      if (thrown instanceof InputError && !thrown.place) throw thrown;
    });
  }

  /** Rejects with the fault in the files, if there is one. */
  current(): Promise<Loaded> {
    this.#loading ??= this.#load();
    return this.#loading;
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  async #load(): Promise<Loaded> {
    const readAt = Date.now();
    const { root } = this.#course;
    const { set, roster, copies } = this.options;
    this.watcher.include(mentionedFiles([join(root, "problems"), findSet(root, set).path]), readAt);
    const { reporter, remarks } = listening();
    const student = this.#student;
    const made = await draft({ ...this.options, student }, reporter, (record) => standIns(record, reporter));
    this.watcher.include(made.set.inputs, readAt);
    if (student !== undefined) this.#firstId = made.seats[made.chosen]?.student.id;
    // Taking this student off the roster later must not stop the preview.
    if ((roster ?? copies) !== undefined) this.#student = undefined;
    return { ...made, ...remarks };
  }
}
