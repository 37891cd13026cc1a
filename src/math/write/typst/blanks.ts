import type { Atom, MathNode, MathSize } from "../../nodes.js";
import { em } from "./signs.js";

type Blank = Extract<Atom, { kind: "phantom" | "overlap" | "rule" }>;

/** Room without ink, ink without room, or a plain rule. `apart` writes pieces as a formula to be measured. */
export function blankCode(atom: Blank, size: MathSize, apart: (body: MathNode[]) => string): string {
  switch (atom.kind) {
    case "phantom": {
      const [only] = atom.body;
      // mhchem hangs every index on the height of a capital, which needs no measuring.
      if (
        atom.keeps === "height" &&
        atom.body.length === 1 &&
        only?.kind === "sign" &&
        /[A-PR-Z]/.test(only.character)
      ) {
        return `#box(height:${/script/.test(size) ? "0.48" : "0.68"}em)`;
      }
      return `#tex-room(${apart(atom.body)},${Number(atom.keeps !== "height")},${Number(atom.keeps !== "width")})`;
    }
    case "overlap":
      return `#tex-lap(${apart(atom.body)},${{ left: 0, center: 0.5, right: 1 }[atom.align]})`;
    case "rule":
      return `#tex-rule(width:${em(atom.width)},height:${em(atom.height)},baseline:${em(-atom.raised)})`;
  }
}
