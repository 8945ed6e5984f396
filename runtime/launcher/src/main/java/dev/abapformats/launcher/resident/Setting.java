package dev.abapformats.launcher.resident;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;

/** What a process fixes for all of its commands. There is one resident for each setting. */
final class Setting {

    static final String PLUGIN_PATH = "ABAP_FORMATS_PATH";
    static final String SOCKET = ".socket";

    private static final List<String> OPTIONS =
            List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** What Java itself reads. The resident gets no other variable, so it keeps no caller's secret. */
    private static final List<String> INHERITED = List.of("TZ", "LD_LIBRARY_PATH", "SystemRoot", "TEMP", "TMP");

    private final Path home;
    private final Map<String, String> variables = new TreeMap<>();

    Setting(Path home) {
        this.home = home;
        inherit(OPTIONS);
        inherit(INHERITED);
        List<String> folders = new ArrayList<>();
        for (String entry : split(System.getenv().getOrDefault(PLUGIN_PATH, ""), File.pathSeparator)) {
            folders.add(Path.of(entry).toAbsolutePath().toString());
        }
        variables.put(PLUGIN_PATH, String.join(File.pathSeparator, folders));
    }

    /** What the sockets of one installation's residents start with. */
    static String prefixOf(Path home) {
        return Integer.toHexString(home.toString().hashCode()) + "-";
    }

    /** Whether the Java options mean the same in a process that runs elsewhere, and stays. */
    boolean canBeShared() {
        for (String variable : OPTIONS) {
            for (String option : options(variable)) {
                if (!canBeShared(option)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A name of this setting alone. It is short, since the path of a socket is limited to about 100 bytes. */
    String socketName() throws IOException {
        StringBuilder all = new StringBuilder(home + "\0" + variables);
        for (String property : List.of("java.home", "sun.jnu.encoding", "abapformats.umask")) {
            all.append('\0').append(System.getProperty(property));
        }
        if (!SocketFolder.IS_WINDOWS) {
            UnixSystem user = new UnixSystem();
            all.append(user.getGid()).append(Arrays.toString(user.getGroups()));
        }
        // In another container or sandbox, the same path, address or process number means something else.
        if (new File("/proc/self/ns").isDirectory()) {
            for (String kind : List.of("mnt", "net", "pid")) {
                all.append(Files.readSymbolicLink(Path.of("/proc/self/ns", kind)));
            }
            try (InputStream limits = new FileInputStream("/proc/self/limits")) {
                all.append(new String(limits.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        // FNV-1a. A digest from Java's security providers would take longer to load than the command to run.
        long hash = 0xcbf29ce484222325L;
        for (char c : all.toString().toCharArray()) {
            hash = (hash ^ c) * 0x100000001b3L;
        }
        return prefixOf(home) + Long.toUnsignedString(hash, Character.MAX_RADIX) + SOCKET;
    }

    /** Starts a resident, which holds none of this process's streams, nor its directory. */
    Process start(Path socket) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", SocketFolder.IS_WINDOWS ? "javaw" : "java")
                .toString());
        command.addAll(tuning());
        command.addAll(options("JAVA_OPTS"));
        command.addAll(List.of(
                "-jar",
                home.resolve("bin/lib/abap-formats-launcher.jar").toString(),
                Resident.FLAG,
                socket.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(socket.resolveSibling("").toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().keySet().retainAll(List.of("LC_ALL", "LC_CTYPE", "LANG"));
        builder.environment().putAll(variables);
        Process resident = builder.start();
        resident.getOutputStream().close();
        return resident;
    }

    /** Unlike a single command, the resident runs long enough for the optimising compiler, which is Java's default. */
    private List<String> tuning() {
        String given = variables.toString();
        List<String> tuning = split(
                "-Xlog:disable -XX:-UsePerfData -XX:+UseCompactObjectHeaders -XX:-OmitStackTraceInFastThrow"
                        + " -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow"
                        // These let a collection give memory back to the system.
                        + " -XX:InitialRAMPercentage=0.25 -XX:-ShrinkHeapInSteps -XX:TrimNativeHeapInterval=10000"
                        + " -XX:MarkSweepDeadRatio=0",
                " ");
        if (!given.matches("(?s).*Use\\w+GC.*")) {
            tuning.add("-XX:+UseSerialGC");
            if (!given.matches("(?s).*(-Xm|HeapSize=|RAM).*")) {
                tuning.add("-Xmn32m");
            }
        }
        String archive = System.getProperty("abapformats.archive", "");
        if (!archive.isEmpty()) {
            tuning.add("-XX:AOTCache=" + Path.of(archive).toAbsolutePath());
        }
        return tuning;
    }

    /** Agents, logs and files of options belong to one process, a relative path to one directory. */
    private static boolean canBeShared(String option) {
        int equals = option.indexOf('=');
        File value = new File(equals < 0 ? "" : option.substring(equals + 1));
        if (option.startsWith("-D")) {
            boolean isRelativePath = !value.getPath().isEmpty() && !value.isAbsolute() && value.exists();
            return !isRelativePath && !option.contains("assword") && !option.contains("\"");
        }
        if (option.startsWith("-XX:")) {
            boolean isNumber =
                    equals > 0 && equals + 1 < option.length() && Character.isDigit(option.charAt(equals + 1));
            return isNumber || option.startsWith("-XX:-") || option.startsWith("-XX:+Use");
        }
        return option.startsWith("-Xm") || option.startsWith("-Xss");
    }

    private void inherit(List<String> names) {
        for (String name : names) {
            String value = System.getenv(name);
            if (value != null && !value.isEmpty()) {
                variables.put(name, value);
            }
        }
    }

    private List<String> options(String variable) {
        return split(variables.getOrDefault(variable, ""), " \t\n");
    }

    private static List<String> split(String text, String separators) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text, separators); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
