// The icons of well-known hosts, from Tabler Icons (MIT). A site's data holds only the ones that it links to.
const HOSTS = {
  github: /^github\.com$/,
  gitlab: /^gitlab\.[a-z.]+$/,
  discord: /^discord(app)?\.(com|gg)$/,
  slack: /(^|\.)slack\.com$/,
  x: /^(x|twitter)\.com$/,
  bluesky: /^bsky\.(app|social)$/,
  mastodon: /^((mastodon|mstdn)\.[a-z.]+|mas\.to|fosstodon\.org|hachyderm\.io|floss\.social|infosec\.exchange)$/,
  youtube: /^((m\.)?youtube\.com|youtu\.be)$/,
  linkedin: /^(\w\w\.)?linkedin\.com$/,
  npm: /^npmjs\.(com|org)$/,
};

/** The path to stroke in a square of 24. Anyone can run a Mastodon server, so that one is known by its title too. */
export function iconOf({ title, url }: { title: string; url: string }): string | undefined {
  const host = /^https?:/i.test(url) && URL.canParse(url) && new URL(url).hostname.replace(/^www\./, "");
  if (!host) return undefined;
  const known = Object.entries(HOSTS).find(([, pattern]) => pattern.test(host))?.[0];
  const name = known ?? (/^mastodon$/i.test(title) ? "mastodon" : undefined);
  if (!name) return undefined;
  const { icons }: { icons: Record<string, { body: string }> } = require("@iconify-json/tabler/icons.json");
  // Each part starts from the corner, as it did in an element of its own.
  return [...icons[`brand-${name}`]!.body.matchAll(/ d="([^"]+)"/g)].map(([, path]) => `M0 0${path}`).join("");
}
