// Every word that the page itself shows. The rest comes from the box.

export const TEXTS = {
  hint: "Escape, Space or a touch stops the lights. F fills the screen.",
  lost: "The box does not answer, so the keys are dark and the patient cannot call.",
  elsewhere: "The keys are on another screen. They will come here when that page is closed.",
  stopping: "Stopping the lights.",
  restart: "Start the lights again",
  answer: "I am here",
  fill: "Fill the screen",
  askToken: "The token in the box's settings:",
  connect: "Connect",
  // What to write on the keys that are not letters.
  keys: { BACKSPACE: "delete", ENTER: "speak", PUNCTUATION: "?123", SPACE: "space" },
};
