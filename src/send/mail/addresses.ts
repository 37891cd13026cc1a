// One address for each student, and no address for two.

import type { RecordedStudent } from "../../record/record.js";
import { indexStudents } from "../../roster/student-index.js";
import { UsageError } from "../../support/errors.js";
import { tidy } from "../../support/text.js";
import type { Recipients, Route } from "../recipients.js";

// Narrower than the standard: nothing that could begin a second address, a comment or a route.
const ADDRESS = /^[\p{L}\p{N}_'+=-]+(\.[\p{L}\p{N}_'+=-]+)*@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*$/u;

export interface Mailbox {
  readonly name: string;
  readonly address: string;
}

/** `--from`: an address, or `Ada Example <ada@example.edu>`. */
export function senderOf(from: string): Mailbox {
  const [, name = "", address = from.trim()] = /^([^<>]*)<([^<>]*)>\s*$/.exec(from) ?? [];
  if (ADDRESS.test(address)) return { name: tidy(name.replaceAll('"', "")), address };
  throw new UsageError('--from needs one address, as in me@example.edu or "Ada Example <me@example.edu>".');
}

/** `addressesOf` gives all the addresses that a student might have. */
export function routesByMail(
  recipients: Recipients,
  addressesOf: (student: RecordedStudent) => readonly string[],
): Route<string>[] {
  const index = indexStudents(recipients.everyone);
  const faultOf = (student: RecordedStudent, [address, second]: readonly string[]): string | undefined => {
    if (!address)
      return 'they have no address of their own (add a column "email" to the roster, or give --to)';
    if (second) return "the record has several addresses for them (add --roster to use the one in it)";
    if (address.length > 254 || !ADDRESS.test(address)) return "their address is not one valid address";
    const holders = index.exactly(address.toLowerCase());
    return holders.some((holder) => holder !== student) ? "their address is a classmate's" : undefined;
  };
  const routes = recipients.wanted.flatMap((student) => {
    const addresses = [...new Map(addressesOf(student).map((each) => [each.toLowerCase(), each])).values()];
    const fault = faultOf(student, addresses);
    if (fault) recipients.leaveOut(student, fault);
    return fault ? [] : { student, to: addresses[0] ?? "" };
  });
  return recipients.sure(routes, (address) => address.toLowerCase(), "they would share an address");
}
