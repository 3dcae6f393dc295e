// What is said when the solver cannot do its work.

export const SOLVER_FAULTS = {
  solverStatus: (status: number) => `The server answered ${status} for the solver's file.`,
  solverFile: "The solver's file could not be loaded. Check the network, and try again.",
  wrongFile: "The server sent a part of the solver's file, or something else in its place. Try again in a moment.",
  noWorker: "The solver could not be started.",
  silence: "It stopped answering.",
};
