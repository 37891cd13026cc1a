import { defineProblemSet } from "problemsets";

export default defineProblemSet({ course: "Calculus I", title: "Derivatives and integrals" });
