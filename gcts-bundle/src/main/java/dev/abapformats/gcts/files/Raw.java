package dev.abapformats.gcts.files;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Base64;

/** Raw cells of fixed length. gCTS writes them in base64 as if they were numbers: without their leading zero bytes. */
final class Raw {
    private Raw() {}

    /** A file's cell at its full length. One that is no base64 stays as it is. */
    static String filled(String cell, int length) {
        byte[] bytes = bytesOf(cell);
        if (bytes.length == 0 || bytes.length >= length) {
            return cell;
        }
        byte[] full = new byte[length];
        System.arraycopy(bytes, 0, full, length - bytes.length, bytes.length);
        return Base64.getEncoder().encodeToString(full);
    }

    /** A cell as a file has it. abapGit's XML leaves out the zero bytes at the end instead, so those are put back. */
    static String shortened(String cell, int length) {
        byte[] given = bytesOf(cell);
        if (given.length == 0 || given.length > length) {
            return cell;
        }
        int start = 0;
        while (start < given.length && given[start] == 0) {
            start++;
        }
        return start == given.length
                ? ""
                : Base64.getEncoder().encodeToString(Arrays.copyOfRange(given, start, length));
    }

    /** The order of two of a file's cells. */
    static int compare(String first, String second) {
        return new BigInteger(1, bytesOf(first)).compareTo(new BigInteger(1, bytesOf(second)));
    }

    private static byte[] bytesOf(String cell) {
        try {
            return Base64.getDecoder().decode(cell);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }
}
