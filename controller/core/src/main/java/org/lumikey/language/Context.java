package org.lumikey.language;

/**
 * Where a message stands, in lower case. An empty word marks the start of a sentence.
 *
 * @param beforeLast the word before the last whole one
 * @param last the last whole word
 * @param prefix what has been typed of the next
 */
record Context(String beforeLast, String last, String prefix) {
    static final Context START = new Context("", "", "");

    /** Two words of context never need more. */
    private static final int MOST_CHARACTERS = 100;

    static Context after(String message) {
        Context context = START;
        for (int i = Math.max(0, message.length() - MOST_CHARACTERS); i < message.length(); i++) {
            context = context.then(message.charAt(i));
        }
        return context;
    }

    Context then(char typed) {
        char symbol = Character.toLowerCase(typed);
        if ((symbol >= 'a' && symbol <= 'z') || (symbol == '\'' && !prefix.isEmpty())) {
            return withPrefix(prefix + symbol);
        }
        if (".?!\n".indexOf(symbol) >= 0) {
            return START;
        }
        return prefix.isEmpty() ? this : new Context(last, prefix, "");
    }

    Context withPrefix(String letters) {
        return new Context(beforeLast, last, letters);
    }
}
