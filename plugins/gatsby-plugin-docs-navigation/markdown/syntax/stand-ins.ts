// Some syntax would be misread by the parser, so private characters stand in for it until there is a tree.

/** Around the number of a `:::` line. */
export const [FENCE_START, FENCE_END] = ["\ue000", "\ue001"];
/** For the braces of a heading's `{#id}` in MDX. */
export const [ID_START, ID_END] = ["\ue002", "\ue003"];
