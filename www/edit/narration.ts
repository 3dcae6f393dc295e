import type { Instance } from "../model/instance";
import type { Narration } from "../model/sentence";

export function narrateEdit({ agents }: Instance): Narration {
  const invitation = agents.length > 0 ? "Drag an agent, or an end of its band." : "Add an agent to begin.";
  return {
    title: "The problem",
    sentence: [`Agents relay one message from s to t, and each can walk no more than its range in all. ${invitation}`],
  };
}
