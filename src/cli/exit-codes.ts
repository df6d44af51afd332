/** What the command can exit with, and why. */
export const EXIT = {
  success: { code: 0, help: "solve found a checked colouring, or verify found the plan valid" },
  invalid: { code: 1, help: "verify found that the plan fails an interval, or that its bound is wrong" },
  refused: {
    code: 2,
    help: "a wrong command line, a refused input, or a file that cannot be read or written",
  },
  short: {
    code: 3,
    help: "solve found no plan within the channels that serves everything; it gives the best",
  },
  defect: { code: 70, help: "a fault in cfcolour itself" },
  interrupted: { code: 130, help: "Ctrl-C; solve has written its best result so far" },
} as const;

export type ExitReason = keyof typeof EXIT;
