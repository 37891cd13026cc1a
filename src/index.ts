// The package: what problem files import, and every command as a function.
export { type GenerateOptions, type GenerateResult, generate } from "./commands/generate.js";
export type { ClassOptions, CommonOptions, Remarks, SetOptions } from "./commands/options.js";
export { type PreviewOptions, type PreviewResult, preview } from "./commands/preview.js";
export type { AnswerOptions, FractionOptions, NumericOptions, PhraseOptions } from "./dsl/answers.js";
export * from "./dsl/index.js";
export type { Mistake } from "./dsl/mistakes.js";
export type { ChoiceOptions } from "./dsl/multiple-choice.js";
export type { Choice, Parameter } from "./dsl/parameter.js";
export type { PlotOptions } from "./dsl/plot.js";
export type { DataTable, Drawn, Problem, ProblemDefinition, Wording } from "./dsl/problem.js";
export type { PickGroup, ProblemSet, SetDefinition } from "./dsl/problem-set.js";
export type { Answer, Markdown, Showable, Tex, Visual } from "./dsl/snippets.js";
export type { FigureOptions, Shape } from "./dsl/visuals.js";
export { InputError, type Place, UsageError } from "./support/errors.js";
export type { Reporter } from "./support/reporter.js";
