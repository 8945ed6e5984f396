package dev.abapformats.launcher.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** One message between a client and the resident. */
@SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
record Frame(Kind kind, byte[] bytes) {

    /** The first five keep their places, so that a client can manage a resident of the version that it replaced. */
    enum Kind {
        /** Asks how the resident is; answered in kind, with names and numbers in turn. */
        STATUS,
        /** The same, and it ends once its commands have. */
        STOP,
        /** Offers a {@link Offer}. Nothing runs before {@link #GO}. */
        OFFER,
        /** The resident is still starting, and will answer the offer. */
        WAIT,
        /** The resident is ending, and another may be started. */
        RETIRED,
        /** The resident has no room for the command. */
        DECLINED,
        ACCEPTED,
        /** From here on the command may write, so the client does not run it again unasked. */
        GO,
        /** Bytes for standard output; answered in kind, with the reason if they could not be written. */
        OUT,
        /** Bytes for standard error. */
        ERR,
        /** Asks for standard input; answered in kind, with no bytes at its end. */
        IN,
        /** Asks a person for a secret; answered in kind. */
        PROMPT,
        /** The caller pressed Ctrl-C. */
        CANCEL,
        /** The command failed while it shared a heap that was full, and has printed no result. */
        CROWDED_OUT,
        /** The command's exit status. */
        EXIT
    }

    static Frame of(Kind kind) {
        return new Frame(kind, new byte[0]);
    }

    static Frame of(Kind kind, String text) {
        return new Frame(kind, text.getBytes(UTF_8));
    }

    /** No argument, variable or path can hold the character that separates the words. */
    static Frame of(Kind kind, List<String> words) {
        return of(kind, String.join("\0", words));
    }

    String text() {
        return new String(bytes, UTF_8);
    }

    List<String> words() {
        return List.of(text().split("\0", -1));
    }
}
