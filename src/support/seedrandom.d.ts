// The one generator that we use. The package's index would load six others at every start.
declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): { double: () => number };
}
