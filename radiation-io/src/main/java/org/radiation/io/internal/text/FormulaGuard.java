package org.radiation.io.internal.text;

/** The leading apostrophe that keeps a spreadsheet from running a CSV cell as a formula, and its removal. */
public final class FormulaGuard {
    private FormulaGuard() {}

    public static String protect(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Undoes {@link #protect} exactly. */
    public static String restore(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
    }
}
