import type { JSX } from "preact";
import { LemmaPanel } from "../lemma/LemmaPanel";

export const WhyPanel = (): JSX.Element => <LemmaPanel />;
