// Keeps count of who gets something in one run, and of who does not and why.
import type { RecordedStudent } from "../record/record.js";
import type { Identity } from "../roster/student.js";
import { showStudent } from "../roster/student-index.js";
import { InputError } from "../support/errors.js";
import { addTo } from "../support/lists.js";
import { counted, listed } from "../support/phrases.js";
import type { LeftOut, Parcel, Parcels } from "./parcels.js";

/** A student, and where their files go: a participant number, a name in a zip, an address. */
export interface Route<T> {
  readonly student: RecordedStudent;
  readonly to: T;
}

export type Delivery<T> = Parcel & { readonly to: T };

export class Recipients {
  readonly leftOut: LeftOut[] = [];
  readonly #wanted: ReadonlySet<RecordedStudent>;

  constructor(
    /** Everyone in the record. A namesake casts doubt even if nothing is to be sent to them. */
    readonly everyone: readonly RecordedStudent[],
    /** Those whom the run is for. */
    readonly wanted: readonly RecordedStudent[],
    private readonly parcels: Parcels,
    /** What to do about stale files. */
    private readonly remedy: string,
  ) {
    this.#wanted = new Set(wanted);
  }

  leaveOut({ id, name }: Pick<Identity, "id" | "name">, why: string): void {
    if (id === "" || !this.leftOut.some((each) => each.id === id)) this.leftOut.push({ id, name, why });
  }

  /** The routes of wanted students on which nobody can be mistaken: no student and no place comes twice. */
  sure<T>(routes: readonly Route<T>[], placeOf: (to: T) => string, why: string): Route<T>[] {
    const [byStudent, byPlace] = [new Map<RecordedStudent, Route<T>[]>(), new Map<string, Route<T>[]>()];
    for (const route of routes) {
      addTo(byStudent, route.student, route);
      addTo(byPlace, placeOf(route.to), route);
    }
    return routes.filter(({ student, to }) => {
      if (!this.#wanted.has(student)) return false;
      const isAlone = byStudent.get(student)?.length === 1 && byPlace.get(placeOf(to))?.length === 1;
      if (!isAlone) this.leaveOut(student, why);
      return isAlone;
    });
  }

  /** Leaves out the wanted students who have files but no route. */
  leaveOutOthers(routes: readonly Route<unknown>[], why: string): void {
    const routed = new Set(routes.map(({ student }) => student));
    for (const student of this.wanted)
      if (!routed.has(student) && typeof this.parcels.of(student) !== "string") this.leaveOut(student, why);
  }

  /** Each route with its files. One stale file stops the run, and so does having nobody to send to. */
  deliveries<T>(routes: readonly Route<T>[]): Delivery<T>[] {
    const deliveries = routes.flatMap(({ student, to }) => {
      const parcel = this.parcels.of(student);
      if (typeof parcel !== "string") return { ...parcel, to };
      this.leaveOut(student, parcel);
      return [];
    });
    const stale = deliveries.filter(({ isStale }) => isStale).map(({ student }) => showStudent(student));
    if (stale.length > 0) {
      throw new InputError(
        `The files of ${listed(stale, 3)} are older than the problems or the record, so nothing was sent. ${this.remedy}`,
      );
    }
    if (deliveries.length === 0)
      throw new InputError(["There is nobody to send to.", ...this.reasons()].join("\n"));
    return deliveries;
  }

  /** A sentence for each reason, with everyone that it holds for. */
  reasons(): string[] {
    const byReason = new Map<string, string[]>();
    for (const { id, name, why } of this.leftOut)
      addTo(byReason, why, id ? showStudent({ id, name, keys: {} }) : name);
    return [...byReason].map(
      ([why, who]) => `Left out ${counted(who.length, "student")}, because ${why}: ${listed(who, 100)}.`,
    );
  }
}
