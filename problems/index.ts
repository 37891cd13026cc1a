import { defineProblemSet } from "problemsets";

// Settings for every set. A set's own settings come first.
export default defineProblemSet({ course: "Example course" });
