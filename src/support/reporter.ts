/** How a run tells its caller what is happening. The library itself never prints. */
export interface Reporter {
  /** Something worth knowing, such as how the roster was read. */
  readonly note?: (message: string) => void;
  /** Something that the instructor should look at. The run goes on. */
  readonly warn?: (message: string) => void;
  /** Called often during a long step. */
  readonly progress?: (step: string, done: number, total: number) => void;
}
