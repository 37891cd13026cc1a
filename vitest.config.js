import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests run real programs on small machines; none of them measures time.
  test: { include: ["tests/**/*.test.ts"], testTimeout: 180_000, hookTimeout: 180_000 },
});
