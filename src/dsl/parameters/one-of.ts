import { withoutNoise } from "../../numbers/rounding.js";
import { isRecord, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { grouped } from "../../support/phrases.js";
import { bareText } from "../../wording/bare-text.js";
import { isProse, isSnippet } from "../../wording/snippets.js";
import { type Choice, holdsParameter, MAX_LIST, type Stored, UNDRAWN } from "./parameter.js";

interface StoredItem<T> {
  readonly item: T;
  readonly stored: Stored;
}

/**
 * What identifies an item in the record. A record's functions are left out, and so is its wording
 * where the other fields suffice, so that both can be mended without changing who has the item.
 */
function toStored(item: unknown, withWording: boolean): Stored {
  if (typeof item === "number") {
    need(Number.isFinite(item), "oneOf", "finite numbers", item);
    return withoutNoise(item);
  }
  if (typeof item === "string" || typeof item === "boolean" || item === null) return item;
  if (Array.isArray(item)) return Array.from(item, (each) => toStored(each, withWording));
  if (isSnippet(item) || typeof item === "bigint") return bareText(item);
  if (item instanceof Date) return item.toISOString();
  if (typeof item === "function") return null;
  need(typeof item === "object", "oneOf", "a value in every place of its list", item);
  return Object.fromEntries(
    Object.entries(item)
      .filter(([, value]) => value !== undefined && typeof value !== "function")
      .filter(([, value]) => withWording || !isProse(value))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([field, value]) => [field, toStored(value, withWording)]),
  );
}

function holdsFunction(item: unknown): boolean {
  return (
    typeof item === "function" ||
    ((isRecord(item) || Array.isArray(item)) && Object.values(item).some(holdsFunction))
  );
}

/** The items by what is stored for them. An item listed twice counts once. */
function entriesOf<T>(items: readonly T[], withWording: boolean): Map<string, StoredItem<T>> {
  const entries = new Map<string, StoredItem<T>>();
  for (const item of items) {
    const stored = toStored(item, withWording);
    const key = JSON.stringify(stored);
    const twin = entries.get(key);
    if (!twin) entries.set(key, { item, stored });
    else if (twin.item !== item && !withWording) return entriesOf(items, true);
    else if (twin.item !== item && holdsFunction(item)) {
      throw new InputError(
        'oneOf cannot record which function a student got. Give each a name: { name: "sine", f: Math.sin }.',
      );
    }
  }
  return entries;
}

/** Whether two records differ only by fields that one of them lacks. */
function differsByAddedFields(a: Stored, b: Stored): boolean {
  if (!isRecord(a) || !isRecord(b)) return false;
  const [fewer, more] = Object.keys(a).length < Object.keys(b).length ? [a, b] : [b, a];
  return Object.keys(fewer).every((field) => JSON.stringify(fewer[field]) === JSON.stringify(more[field]));
}

/** `"a" | "b"` stays as it is, but `1 | 2` becomes `number`, so that arithmetic and comparisons read naturally. */
type Widened<T> = T extends number ? number : T;

/**
 * One item of a list. Items may be records.
 * @example oneOf([{ name: "iron", density: 7.87 }, { name: "lead", density: 11.34 }])
 */
export function oneOf<T>(items: readonly T[]): Choice<Widened<T>>;
export function oneOf(items: readonly unknown[]): Choice<unknown> {
  need(Array.isArray(items), "oneOf", "its items in square brackets, as in oneOf([2, 3, 5])", items);
  if (items.length === 0) throw new InputError("oneOf has no items to draw from. List at least one.");
  if (items.length > MAX_LIST) throw new InputError(`oneOf takes at most ${grouped(MAX_LIST)} items.`);
  if (holdsParameter(items)) {
    throw new InputError(
      "oneOf takes values, and cannot draw a range among them. Draw the case in `params`, and its range in `dependent`: " +
        '({ size }) => ({ n: size === "small" ? range(1, 9) : range(10, 99) }).',
    );
  }
  const byKey = entriesOf(items, false);
  const entries = [...byKey.values()];
  const itemOf = new Map(
    entries.map(({ item, stored }) => [stored, typeof item === "number" ? stored : item]),
  );
  const at = (index: number): Stored => entries[index]?.stored ?? null;
  return {
    ...UNDRAWN,
    size: entries.length,
    at,
    draw: (random) => at(Math.floor(random() * entries.length)),
    corners: () => (entries.length <= 6 ? [...itemOf.keys()] : [at(0), at(entries.length - 1)]),
    recognise: (recorded) => {
      const same = byKey.get(JSON.stringify(recorded));
      const found = same ? [same] : entries.filter(({ stored }) => differsByAddedFields(stored, recorded));
      return found.length === 1 ? found[0]?.stored : undefined;
    },
    value: (stored) => itemOf.get(stored),
    except: (...values) => {
      const keyOf = (item: unknown): string => JSON.stringify(toStored(item, true));
      const leftOut = new Set(values.map(keyOf));
      return oneOf(items.filter((item) => !leftOut.has(keyOf(item))));
    },
  };
}
