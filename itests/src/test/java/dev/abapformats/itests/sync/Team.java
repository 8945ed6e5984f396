package dev.abapformats.itests.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The people who commit to one of the two repositories. They edit its files as text. */
record Team(String name, String format, Clone work) {
    static Team start(Path parent, String name, String format, List<AbapObject> objects) throws IOException {
        Team team = new Team(name, format, Clone.init(parent.resolve(name), System.getenv("PATH")));
        team.write(objects);
        team.commit("Start");
        return team;
    }

    Path folder() {
        return work.folder();
    }

    /** Saves objects as a system would. */
    void write(List<AbapObject> objects) throws IOException {
        PlainJava.OPERATIONS.write(objects, Target.folder(format, folder()).update());
    }

    /** The text of each file in the work tree. */
    Map<Path, String> files() throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> top = Files.list(folder())) {
            for (Path entry : top.filter(path -> !path.endsWith(".git")).toList()) {
                try (Stream<Path> below = Files.walk(entry)) {
                    for (Path file : below.filter(Files::isRegularFile).toList()) {
                        files.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
                    }
                }
            }
        }
        return files;
    }

    String text() throws IOException {
        return String.join("\n", files().values());
    }

    /** Replaces a text wherever it stands, which must be somewhere. */
    Team replace(String old, String replacement) throws IOException {
        Map<Path, String> files = files();
        files.values().removeIf(text -> !text.contains(old));
        assertThat(files).as("files with " + old).isNotEmpty();
        for (Map.Entry<Path, String> file : files.entrySet()) {
            Files.writeString(file.getKey(), file.getValue().replace(old, replacement), StandardCharsets.ISO_8859_1);
        }
        return this;
    }

    /** Deletes the files whose paths have an object's name. */
    Team delete(String object) throws IOException {
        for (Path file : files().keySet()) {
            if (folder().relativize(file).toString().toUpperCase(Locale.ROOT).contains(object)) {
                Files.delete(file);
            }
        }
        return this;
    }

    void commit(String message) throws IOException {
        git("add", "--all");
        git("commit", "--allow-empty", "--message", message);
    }

    String git(Object... arguments) throws IOException {
        return work.git(arguments).strip();
    }

    String head() throws IOException {
        return git("rev-parse", "HEAD");
    }

    /** Each ref with its commit. */
    String refs() throws IOException {
        return git("for-each-ref", "--format=%(refname) %(objectname)");
    }

    /** Becomes as a fresh clone is when the last push has failed. */
    void goBackTo(String refs) throws IOException {
        for (String ref : git("for-each-ref", "--format=%(refname)", "refs/abap-formats")
                .lines()
                .toList()) {
            git("update-ref", "-d", ref);
        }
        for (String line : refs.lines().toList()) {
            git("update-ref", line.split(" ")[0], line.split(" ")[1]);
        }
        git("reset", "--quiet", "--hard");
    }
}
