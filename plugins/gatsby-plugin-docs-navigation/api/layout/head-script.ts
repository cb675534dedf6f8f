import { THEME_KEY } from "./use-theme";

/** So that the first paint has the reader's theme. `data-js` lets the styles tell that scripts run. */
const THEME = `const d=document.documentElement.dataset;d.js="";try{const t=localStorage.getItem("${THEME_KEY}");if(t=="light"||t=="dark")d.theme=t}catch{}`;

/** On a slow line a reader opens search and types before React has started. This keeps those keys. */
const EARLY_KEYS = String.raw`const s=window.docsEarlyKeys={};addEventListener("keydown",e=>{const k=e.key,m=e.ctrlKey||e.metaKey,q=s.query;if(s.isOver||!document.querySelector('[aria-keyshortcuts*="+K"]'))return;if(m?/^k$/i.test(k):q==null&&k=="/"&&!e.target.closest("input,textarea,select,[contenteditable]"))s.query=q??"";else if(q==null||m)return;else if(k=="Escape")delete s.query;else if(k=="Backspace")s.query=q.slice(0,-1);else if(k=="Enter"||k.length<2)s.query=q.replace("\n","")+(k[1]?"\n":k);else return;e.preventDefault()})`;

/** For a `script` in the head of every page. */
export const HEAD_SCRIPT = `{${THEME}${EARLY_KEYS}}`;
