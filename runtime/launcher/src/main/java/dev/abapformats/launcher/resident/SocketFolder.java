package dev.abapformats.launcher.resident;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** Where a user's residents listen. Who can enter it can run commands as that user, and be handed their passwords. */
final class SocketFolder {

    static final boolean IS_WINDOWS = File.separatorChar == '\\';

    private static final int FOLDER_OF_OWNER_ALONE = 040700;
    private static final int KIND_AND_RIGHTS = 0170777;
    private static final int WRITABLE_BY_OTHERS = 0022;
    private static final int STICKY = 01000;

    private SocketFolder() {}

    static Path locate() {
        if (IS_WINDOWS) {
            return Path.of(firstSet(System.getProperty("user.home"), "LOCALAPPDATA"), "abap-formats", "resident");
        }
        return Path.of(firstSet("/tmp", "XDG_RUNTIME_DIR", "TMPDIR"), "abap-formats-" + new UnixSystem().getUid());
    }

    /** Makes the folder if it is not there, and fails unless it is this user's alone. */
    static Path prepare(Path folder) throws IOException {
        if (IS_WINDOWS) {
            restrict(Files.createDirectories(folder));
            return folder;
        }
        if (!Files.exists(folder, NOFOLLOW_LINKS)) {
            try {
                Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } catch (FileAlreadyExistsException e) {
                // Another command was quicker, or somebody else, which the check tells.
            }
        }
        long user = new UnixSystem().getUid();
        Map<String, Object> own = Files.readAttributes(folder, "unix:uid,mode", NOFOLLOW_LINKS);
        if (number(own, "uid") != user || (number(own, "mode") & KIND_AND_RIGHTS) != FOLDER_OF_OWNER_ALONE) {
            throw new IOException(folder + " is not a folder that only you can enter.");
        }
        Map<String, Object> above = Files.readAttributes(folder.resolve(".."), "unix:uid,mode");
        boolean isOpen = (number(above, "mode") & WRITABLE_BY_OTHERS) != 0 && (number(above, "mode") & STICKY) == 0;
        if (isOpen || (number(above, "uid") != user && number(above, "uid") != 0)) {
            throw new IOException(folder + " lies in a folder where others could replace it.");
        }
        return folder;
    }

    private static void restrict(Path folder) throws IOException {
        UserPrincipal user = folder.getFileSystem()
                .getUserPrincipalLookupService()
                .lookupPrincipalByName(System.getProperty("user.name"));
        List<AclEntry> alone = List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user)
                .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                .build());
        AclFileAttributeView rights = Files.getFileAttributeView(folder, AclFileAttributeView.class, NOFOLLOW_LINKS);
        if (rights == null) {
            throw new IOException(folder + " lies on a drive that cannot keep others out.");
        }
        if (!rights.getAcl().equals(alone)) {
            rights.setAcl(alone);
        }
    }

    private static long number(Map<String, Object> attributes, String name) {
        return attributes.get(name) instanceof Integer value ? Integer.toUnsignedLong(value) : -1;
    }

    private static String firstSet(String otherwise, String... variables) {
        for (String variable : variables) {
            String value = System.getenv(variable);
            if (value != null && new File(value).isAbsolute()) {
                return value;
            }
        }
        return otherwise;
    }
}
