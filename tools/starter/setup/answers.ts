// The owner's title, address and colour, from flags or from questions.
import { readColour, type Color } from "gatsby-plugin-docs-navigation/tools";
import { Refusal } from "../terminal";

/** What is missing stays as it is. */
export interface Answers {
  title?: string;
  url?: URL;
  accent?: Color;
}

type Texts = { [name in keyof Answers]?: string };

export type Ask = (question: string) => Promise<string>;

export function readUrl(text: string): URL | undefined {
  const whole = text.includes("://") ? text : `https://${text}`;
  const url = URL.canParse(whole) && !/\s/.test(whole) ? new URL(whole) : undefined;
  const isPlain = url && /^https?:$/.test(url.protocol) && !(url.username || url.password || url.search || url.hash);
  return isPlain && /\.|:|^localhost$/.test(url.hostname) ? url : undefined;
}

const QUESTIONS = {
  title: { question: "Title of the site", read: (text: string) => text.replace(/\s+/g, " "), fault: "" },
  url: {
    question: "Address where it will be published",
    read: readUrl,
    fault: "is no address of a site. Write one such as https://docs.example.com or https://example.com/docs/.",
  },
  accent: {
    question: "Colour of links and buttons",
    read: readColour,
    fault: 'is no colour. Write a CSS colour such as teal, "#0f766e" or "oklch(60% 0.15 180)".',
  },
};

/** Asks for what the flags do not give, if there is a way to ask, until the answer is good or empty. */
export async function getAnswers(flags: Texts, current: Texts, ask?: Ask): Promise<Answers> {
  const answers: Record<string, unknown> = {};
  const questions = Object.entries(QUESTIONS).map(([name, each]) => ({
    ...each,
    name,
    given: flags[name as keyof Answers]?.trim(),
  }));
  for (const { name, given, read, fault } of questions)
    if (given && !(answers[name] = read(given))) throw new Refusal(`--${name}: "${given}" ${fault}`);
  for (const { name, given, question, read, fault } of questions) {
    if (given !== undefined || !ask) continue;
    let text = await ask(`${question} (${current[name as keyof Answers] ?? "as it is"}): `);
    while (text && !(answers[name] = read(text))) text = await ask(`"${text}" ${fault}\n${question}: `);
  }
  return answers;
}
