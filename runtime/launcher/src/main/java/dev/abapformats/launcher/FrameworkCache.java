package dev.abapformats.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Where Felix keeps its copies of bundles. Each process has its own, since Felix cannot share one. */
record FrameworkCache(Path folder) {

    private static final int ATTEMPTS = 100;
    private static final String OF_RESIDENT = "bundles-";

    static FrameworkCache temporary() throws IOException {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            return new FrameworkCache(newFolderIn(parent));
        } catch (IOException e) {
            throw new IOException(
                    "It needs a temporary folder in " + parent
                            + ". Name another with -Djava.io.tmpdir=FOLDER in JAVA_OPTS.",
                    e);
        }
    }

    /** Beside the sockets. The name has the process's number, so that those of killed residents can be cleared. */
    static FrameworkCache ofResident(Path parent) throws IOException {
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(parent, OF_RESIDENT + "[0-9]*")) {
            for (Path folder : earlier) {
                long process = Long.parseLong(folder.toFile().getName().substring(OF_RESIDENT.length()));
                if (ProcessHandle.of(process).isEmpty()) {
                    delete(folder.toFile());
                }
            }
        }
        FrameworkCache own = new FrameworkCache(
                parent.resolve(OF_RESIDENT + ProcessHandle.current().pid()));
        own.delete();
        return own;
    }

    void delete() {
        delete(folder.toFile());
    }

    /** As {@code Files.createTempDirectory}, without the time that its {@code SecureRandom} takes to start. */
    private static Path newFolderIn(Path parent) throws IOException {
        FileAttribute<?>[] ownerOnly = File.separatorChar == '/'
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                }
                : new FileAttribute<?>[0];
        for (int attempt = 1; ; attempt++) {
            try {
                return Files.createDirectory(parent.resolve("abap-formats-" + System.nanoTime()), ownerOnly);
            } catch (FileAlreadyExistsException taken) {
                if (attempt == ATTEMPTS) {
                    throw taken;
                }
            }
        }
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        if (!file.delete() && file.exists()) {
            System.getLogger(FrameworkCache.class.getName()).log(System.Logger.Level.INFO, "Could not delete " + file);
        }
    }
}
