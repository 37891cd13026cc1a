import { defineProblemSet } from "problemsets";

export default defineProblemSet({ course: "Introductory Statistics", title: "Drawing conclusions" });
