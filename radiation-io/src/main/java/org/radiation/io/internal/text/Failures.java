package org.radiation.io.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.radiation.api.DataException;

/** The wording of errors that many classes raise. */
public final class Failures {
    private Failures() {}

    public static DataException cannotRead(String file, IOException cause) {
        return new DataException("Cannot read " + file + ": " + reason(cause, "there is no such file"), cause);
    }

    public static DataException cannotWrite(String file, IOException cause) {
        return new DataException("Cannot write " + file + ": " + reason(cause, "its folder does not exist"), cause);
    }

    public static DataException at(String file, long line, String problem) {
        return new DataException(file + ", line " + line + ": " + problem);
    }

    public static DataException at(String file, long line, String column, String problem) {
        return new DataException(file + ", line " + line + ", column " + column + ": " + problem);
    }

    private static String reason(IOException cause, String ifAbsent) {
        if (cause instanceof NoSuchFileException) {
            return ifAbsent;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason != null ? reason : "it is damaged or cut short";
    }
}
