package dev.abapformats.itests.review;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The samples as files in one format, to be edited as a person would. Files are named by the end of their path. */
final class Sample {
    private final String format;
    private final Map<String, Bytes> files;

    Sample(String format) throws IOException {
        this.format = format;
        files = new TreeMap<>(
                OPERATIONS.write(Samples.all(), Target.memory(format)).files().files());
    }

    Source source() {
        return Source.of(new MemoryTree(files)).withFormat(format).withRootPackage("ZLIB");
    }

    String path(String end) {
        List<String> paths =
                files.keySet().stream().filter(path -> path.endsWith(end)).toList();
        assertThat(paths).as("files that end in %s", end).hasSize(1);
        return paths.get(0);
    }

    String text(String file) {
        return files.get(path(file)).decode(UTF_8);
    }

    Sample put(String path, String text) {
        files.put(path, Bytes.utf8(text));
        return this;
    }

    /** Replaces the first occurrence. */
    Sample replace(String file, String old, String replacement) {
        assertThat(text(file)).contains(old);
        return put(path(file), text(file).replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
    }

    Sample remove(String file) {
        files.remove(path(file));
        return this;
    }

    /** Copies a file to its path with one part replaced. */
    Sample copy(String file, String old, String replacement) {
        return put(path(file).replace(old, replacement), text(file));
    }

    Sample rename(String file, String old, String replacement) {
        String path = path(file);
        files.put(path.replace(old, replacement), files.remove(path));
        return this;
    }
}
