package org.lumikey.screen;

import java.util.ArrayList;
import java.util.List;
import org.lumikey.view.Page;

/**
 * One line of the wrapped message.
 *
 * @param typed its part of the message
 * @param cursor whether the next letter will go at the end of that part
 * @param completion its part of the completion
 */
record MessageLine(String typed, boolean cursor, String completion) {
    /** At most so many lines from the end of the page's message. The cursor is always on one of them. */
    static List<MessageLine> last(int count, Page page, Lines measure, int width) {
        String message = Lines.printable(page.message());
        List<MessageLine> lines = new ArrayList<>();
        int cursorLine = 0;
        int start = 0;
        for (String line : measure.wrap(message + Lines.printable(page.completion()), width)) {
            int typed = Math.max(0, Math.min(line.length(), message.length() - start));
            boolean cursor = start + typed == message.length() && (typed > 0 || start == 0);
            if (cursor) {
                cursorLine = lines.size();
            }
            lines.add(new MessageLine(line.substring(0, typed), cursor, line.substring(typed)));
            start += line.length();
        }
        int first = Math.min(cursorLine, Math.max(0, lines.size() - count));
        return lines.subList(first, Math.min(lines.size(), first + count));
    }
}
