// Pairs where one student's wrong answers are right for the other's numbers, beyond chance.
import { bareText } from "../../wording/bare-text.js";
import type { MarkedPaper } from "../marking/mark-class.js";
import type { Paper } from "../papers.js";
import { chanceOf, type Fit, fitsOf, leastChance } from "./chance.js";
import { type Clue, cluesIn } from "./clues.js";

/** One wrong answer that is right for the classmate. */
export interface Evidence {
  /** `<problem>_<answer>` */
  readonly answer: string;
  readonly response: string;
  readonly ownKey: string;
  readonly classmateKey: string;
  /** For how many classmates it is right, this one included. */
  readonly rightFor: number;
}

/** A finding, not a verdict: sheets may have been swapped, or two students may have worked together. */
export interface Match {
  readonly id: string;
  readonly classmateId: string;
  /** How many of the student's answers are wrong in all. */
  readonly wrong: number;
  /** At most this is the chance that an honest class has any pair as striking. */
  readonly chance: number;
  readonly evidence: readonly Evidence[];
}

/** The share of honest classes that may get any match at all. Half of the 1 in 100 that is promised. */
const RISK = 0.005;
const FEWEST_PROBLEMS = 3;

/**
 * How many students the risk is shared among. One whose clues could not be striking enough, whoever had
 * those numbers, cannot be listed by mistake and takes no share (Tarone's form of Bonferroni's rule).
 */
function testedCount(leastChances: readonly number[]): number {
  const ascending = [...leastChances].sort((a, b) => a - b);
  let count = 1;
  while ((ascending[count] ?? 1) <= RISK / count) count++;
  return count;
}

/** The classmates who fit on enough problems, with their scores, the best first. */
function candidates(fits: readonly Fit[], classSize: number): [classmate: number, score: number][] {
  const problems = new Uint16Array(classSize);
  const found: number[] = [];
  for (const { scores } of fits) {
    for (const classmate of scores.keys()) {
      problems[classmate] = (problems[classmate] ?? 0) + 1;
      if (problems[classmate] === FEWEST_PROBLEMS) found.push(classmate);
    }
  }
  const scoreOf = (classmate: number) =>
    fits.reduce((sum, { scores }) => sum + (scores.get(classmate) ?? 0), 0);
  return found
    .map((classmate): [number, number] => [classmate, scoreOf(classmate)])
    .sort((a, b) => b[1] - a[1]);
}

function evidenceOf(clues: readonly Clue[], classmate: number): Evidence[] {
  return clues
    .filter(({ holders }) => holders.includes(classmate))
    .map(({ mark, keys, holders }) => ({
      answer: mark.question.column,
      response: mark.response,
      ownKey: bareText(mark.question.answer),
      classmateKey: bareText(keys.answers.get(classmate) ?? ""),
      rightFor: holders.length,
    }));
}

/** The matches in a class, the most striking first. `papers` are everyone's, submitted or not. */
export function findMatches(markedPapers: readonly MarkedPaper[], papers: readonly Paper[]): Match[] {
  const classmates = papers.length - 1;
  const allClues = cluesIn(markedPapers, papers);
  const students = markedPapers.map((markedPaper, at) => {
    const clues = allClues[at] ?? [];
    const fits = fitsOf(clues.length < FEWEST_PROBLEMS ? [] : clues);
    const least = fits.length < FEWEST_PROBLEMS ? 1 : leastChance(fits) * classmates;
    // The fits are not kept: those of a large class would fill the memory.
    return {
      markedPaper,
      clues,
      least,
      candidates: candidates(fits, papers.length),
      shares: fits.map(({ shares }) => shares),
    };
  });
  const pairs = testedCount(students.map(({ least }) => least)) * classmates;
  const matches: Match[] = [];
  for (const { markedPaper, clues, candidates, shares } of students) {
    for (const [classmate, score] of candidates) {
      const chance = chanceOf(shares, score) * pairs;
      if (chance > RISK) break;
      matches.push({
        id: markedPaper.student.id,
        classmateId: papers[classmate]?.student.id ?? "",
        wrong: markedPaper.marks.filter(({ verdict }) => verdict === "wrong").length,
        chance,
        evidence: evidenceOf(clues, classmate),
      });
    }
  }
  return matches.sort((a, b) => a.chance - b.chance);
}
