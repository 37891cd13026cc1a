// A file whose name starts with _ is a helper, not a problem.

/** m/s² */
export const g = 9.81;

/** Specific heat capacities at room temperature, in J/(kg K). */
export const metals = [
  { name: "aluminum", c: 897 },
  { name: "iron", c: 449 },
  { name: "copper", c: 385 },
  { name: "lead", c: 129 },
];
