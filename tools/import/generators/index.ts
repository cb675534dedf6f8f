import { markdown } from "./markdown";

export const GENERATORS = [markdown];
