// A file whose name starts with _ is a helper, not a problem.

export const dot = (u: number[], v: number[]) => u.reduce((sum, entry, i) => sum + entry * (v[i] ?? 0), 0);
