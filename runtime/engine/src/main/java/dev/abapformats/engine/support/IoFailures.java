package dev.abapformats.engine.support;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the file system's failures into words. */
public final class IoFailures {

    private IoFailures() {}

    /** The cause alone, without the path. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "No such file";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "A file is in the way";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** A file's content; a failure is a {@link FormatException} that names the file. */
    public static Bytes read(FileTree tree, String path) {
        try {
            return tree.read(path);
        } catch (IOException e) {
            throw new FormatException(Diagnostic.error(Codes.UNREADABLE, "The file cannot be read: " + reason(e) + ".")
                    .in(path));
        }
    }

    /** The failure of a task whose optional library is not there. */
    public static FormatException missingLibrary(String task, String coordinates) {
        return new FormatException(Diagnostic.error(
                Codes.MISSING_LIBRARY,
                task + " needs the library " + coordinates + ". Add it, with its dependencies."));
    }
}
