import { defineProblemSet } from "problemsets";

export default defineProblemSet({ course: "Linear Algebra", title: "Vectors and matrices", shuffle: true });
