// Every word that the page itself shows, in the person's language. The rest comes from the box.

const texts = await (await fetch("/texts.json")).json();
document.documentElement.lang = texts.language;

export const TEXTS = {
  hint: texts["keys.hint"],
  lost: texts["keys.lost"],
  elsewhere: texts["keys.elsewhere"],
  stopping: texts["keys.stopping"],
  restart: texts["restart.button"],
  answer: texts["keys.answer"],
  fill: texts["keys.fill"],
  askToken: texts["keys.token"],
  connect: texts["keys.connect"],
  // What to write on the keys that are not letters.
  keys: Object.fromEntries(["BACKSPACE", "ENTER", "PUNCTUATION", "SPACE"].map((key) => [key, texts[`keys.${key}`]])),
};
